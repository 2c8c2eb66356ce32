package io.polyflux.scheme.muscl;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.patch.Block;
import io.polyflux.physics.LinearCells;
import java.util.OptionalInt;
import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link RatioLimiter}. It takes extremes on the bits, as {@link VectorSlopes} does. */
final class VectorRatioLimiter extends RatioLimiter {

    VectorRatioLimiter(Curve curve, OptionalInt guideOfMass) {
        super(curve, guideOfMass);
    }

    @Override
    void limit(LinearCells cells, int v, Block block, Stencils stencils, double[] neighbours, SecondRing ring) {
        int count = block.count();
        int sides = block.sides();
        int stride = block.stride();
        int guide = v == 0 ? guideOfMass.orElse(-1) : -1;
        var zero = DoubleVector.zero(DOUBLES);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var value = fromArray(DOUBLES, cells.value()[v], i);
            var slopeX = fromArray(DOUBLES, cells.slopeX()[v], i);
            var slopeY = fromArray(DOUBLES, cells.slopeY()[v], i);
            var aboveBits = zero.reinterpretAsLongs();
            var linearAbove = aboveBits;
            var linearBelow = aboveBits;
            var rise = aboveBits;
            var fall = aboveBits;
            for (int k = 0; k < sides; k++) {
                int side = k * stride + i;
                var atNeighbour = slopeX.mul(fromArray(DOUBLES, stencils.reachX(), side))
                        .add(slopeY.mul(fromArray(DOUBLES, stencils.reachY(), side)));
                var atFace = slopeX.mul(fromArray(DOUBLES, stencils.offsetX(), side))
                        .add(slopeY.mul(fromArray(DOUBLES, stencils.offsetY(), side)));
                aboveBits = aboveBits.max(
                        fromArray(DOUBLES, neighbours, side).sub(value).reinterpretAsLongs());
                linearAbove = linearAbove.max(atNeighbour.reinterpretAsLongs());
                linearBelow = linearBelow.max(zero.sub(atNeighbour).reinterpretAsLongs());
                rise = rise.max(atFace.reinterpretAsLongs());
                fall = fall.max(zero.sub(atFace).reinterpretAsLongs());
            }
            var above = aboveBits.reinterpretAsDoubles();
            var below = fromArray(DOUBLES, cells.below()[v], i);
            var swing = fromArray(DOUBLES, cells.swing()[v], i);
            var spare = zero.add(Double.MIN_NORMAL);
            if (guide >= 0) {
                var steeper = fromArray(DOUBLES, cells.swing()[guide], i).sub(swing);
                spare = spare.add(steeper.max(zero).min(value.mul(Slopes.RIPPLE)));
            }
            var ratio = above.add(spare)
                    .div(linearAbove.reinterpretAsDoubles().add(Double.MIN_NORMAL))
                    .min(below.add(spare).div(linearBelow.reinterpretAsDoubles().add(Double.MIN_NORMAL)))
                    .min(1.0);
            var leeway = fromArray(DOUBLES, stencils.leeway(), i);
            var up = above.mul(leeway)
                    .min(above.max(fromArray(DOUBLES, ring.above(), i)))
                    .add(spare)
                    .div(rise.reinterpretAsDoubles().add(Double.MIN_NORMAL));
            var down = below.mul(leeway)
                    .min(below.max(fromArray(DOUBLES, ring.below(), i)))
                    .add(spare)
                    .div(fall.reinterpretAsDoubles().add(Double.MIN_NORMAL));
            var quadratic =
                    ratio.mul(curve.quadratic()).add(curve.linear()).mul(ratio).add(curve.constant());
            var factor = ratio.mul(curve.steepest()).min(quadratic).min(up.min(down));
            slopeX.mul(factor).intoArray(cells.slopeX()[v], i);
            slopeY.mul(factor).intoArray(cells.slopeY()[v], i);
            swing.mul(factor).intoArray(cells.swing()[v], i);
        }
    }
}
