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
    void measure(GradientTable table, Gradients gradients) {
        int count = table.count();
        int rows = table.rows();
        int stride = table.stride();
        var zero = DoubleVector.zero(DOUBLES);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var slopeX = fromArray(DOUBLES, gradients.x(), i);
            var slopeY = fromArray(DOUBLES, gradients.y(), i);
            var above = zero.reinterpretAsLongs();
            var below = above;
            for (int k = 0; k < rows; k++) {
                int at = k * stride + i;
                var onPlane = slopeX.mul(fromArray(DOUBLES, table.reachX(), at))
                        .add(slopeY.mul(fromArray(DOUBLES, table.reachY(), at)));
                above = above.max(onPlane.reinterpretAsLongs());
                below = below.max(zero.sub(onPlane).reinterpretAsLongs());
            }
            above.reinterpretAsDoubles().intoArray(gradients.linearAbove(), i);
            below.reinterpretAsDoubles().intoArray(gradients.linearBelow(), i);
        }
    }

    @Override
    void limit(LinearCells cells, int v, Block block, Stencils stencils, Gradients unlimited) {
        int count = block.count();
        int sides = block.sides();
        int stride = block.stride();
        int guide = v == 0 ? guideOfMass.orElse(-1) : -1;
        var zero = DoubleVector.zero(DOUBLES);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var value = fromArray(DOUBLES, cells.value()[v], i);
            var slopeX = fromArray(DOUBLES, cells.slopeX()[v], i);
            var slopeY = fromArray(DOUBLES, cells.slopeY()[v], i);
            var rise = zero.reinterpretAsLongs();
            var fall = rise;
            for (int k = 0; k < sides; k++) {
                int side = k * stride + i;
                var atFace = slopeX.mul(fromArray(DOUBLES, stencils.offsetX(), side))
                        .add(slopeY.mul(fromArray(DOUBLES, stencils.offsetY(), side)));
                rise = rise.max(atFace.reinterpretAsLongs());
                fall = fall.max(zero.sub(atFace).reinterpretAsLongs());
            }
            var swing = fromArray(DOUBLES, cells.swing()[v], i);
            var spare = zero.add(Double.MIN_NORMAL);
            if (guide >= 0) {
                var steeper = fromArray(DOUBLES, cells.swing()[guide], i).sub(swing);
                spare = spare.add(steeper.max(zero).min(value.mul(Slopes.RIPPLE)));
            }
            var above = fromArray(DOUBLES, unlimited.above(), i).add(spare);
            var below = fromArray(DOUBLES, unlimited.below(), i).add(spare);
            var ratio = above.div(fromArray(DOUBLES, unlimited.linearAbove(), i).add(Double.MIN_NORMAL))
                    .min(below.div(
                            fromArray(DOUBLES, unlimited.linearBelow(), i).add(Double.MIN_NORMAL)))
                    .min(1.0);
            var up = above.div(rise.reinterpretAsDoubles().add(Double.MIN_NORMAL));
            var down = below.div(fall.reinterpretAsDoubles().add(Double.MIN_NORMAL));
            var quadratic =
                    ratio.mul(curve.quadratic()).add(curve.linear()).mul(ratio).add(curve.constant());
            var factor = ratio.mul(curve.steepest()).min(quadratic).min(up.min(down));
            slopeX.mul(factor).intoArray(cells.slopeX()[v], i);
            slopeY.mul(factor).intoArray(cells.slopeY()[v], i);
            swing.mul(factor).intoArray(cells.swing()[v], i);
        }
    }
}
