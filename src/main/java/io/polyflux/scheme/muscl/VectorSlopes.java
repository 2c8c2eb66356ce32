package io.polyflux.scheme.muscl;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.patch.Block;
import io.polyflux.physics.LinearCells;
import io.polyflux.scheme.Limiter;
import java.util.OptionalInt;
import jdk.incubator.vector.DoubleVector;

/**
 * The vector twin of {@link Slopes}. Its extremes are taken on the bits, as longs: these order as the numbers do once
 * one of the two is not negative, and take one instruction where doubles take six.
 */
final class VectorSlopes extends Slopes {

    VectorSlopes(Limiter limiter, OptionalInt guideOfMass) {
        super(limiter, guideOfMass);
    }

    @Override
    void fit(LinearCells cells, int v, Block block, Stencils stencils, double[] neighbours, double[] squaredScale) {
        int count = block.count();
        int sides = block.sides();
        int stride = block.stride();
        int guide = v == 0 ? guideOfMass.orElse(-1) : -1;
        var zero = DoubleVector.zero(DOUBLES);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var value = fromArray(DOUBLES, cells.value()[v], i);
            var slopeX = zero;
            var slopeY = zero;
            var aboveBits = zero.reinterpretAsLongs();
            var belowBits = aboveBits;
            var riseBits = aboveBits;
            var fallBits = aboveBits;
            for (int k = 0; k < sides; k++) {
                int side = k * stride + i;
                var difference = fromArray(DOUBLES, neighbours, side).sub(value);
                slopeX = slopeX.add(difference.mul(fromArray(DOUBLES, stencils.weightX(), side)));
                slopeY = slopeY.add(difference.mul(fromArray(DOUBLES, stencils.weightY(), side)));
                aboveBits = aboveBits.max(difference.reinterpretAsLongs());
                belowBits = belowBits.max(zero.sub(difference).reinterpretAsLongs());
            }
            for (int k = 0; k < sides; k++) {
                int side = k * stride + i;
                var alongX = slopeX.mul(fromArray(DOUBLES, stencils.offsetX(), side));
                var deviation = alongX.add(slopeY.mul(fromArray(DOUBLES, stencils.offsetY(), side)));
                riseBits = riseBits.max(deviation.reinterpretAsLongs());
                fallBits = fallBits.max(zero.sub(deviation).reinterpretAsLongs());
            }
            if (v == 0) {
                slopeX.intoArray(cells.unlimited().x(), i);
                slopeY.intoArray(cells.unlimited().y(), i);
                riseBits.max(fallBits)
                        .reinterpretAsDoubles()
                        .intoArray(cells.unlimited().swing(), i);
            }
            var leeway = fromArray(DOUBLES, stencils.leeway(), i);
            var above = aboveBits.reinterpretAsDoubles().mul(leeway);
            var below = belowBits.reinterpretAsDoubles().mul(leeway);
            var rise = riseBits.reinterpretAsDoubles();
            var fall = fallBits.reinterpretAsDoubles();
            if (guide >= 0) {
                var swing = riseBits.max(fallBits).reinterpretAsDoubles();
                var steeper = fromArray(DOUBLES, cells.swing()[guide], i).sub(swing);
                var slack = steeper.reinterpretAsLongs()
                        .max(zero.reinterpretAsLongs())
                        .min(value.mul(RIPPLE).reinterpretAsLongs())
                        .reinterpretAsDoubles();
                above = above.add(slack);
                below = below.add(slack);
            }
            var factorBits = zero.add(1.0).reinterpretAsLongs();
            if (limiter == Limiter.BARTH_JESPERSEN) {
                var up = above.add(Double.MIN_NORMAL).div(rise.add(Double.MIN_NORMAL));
                var down = below.add(Double.MIN_NORMAL).div(fall.add(Double.MIN_NORMAL));
                factorBits = factorBits.min(up.reinterpretAsLongs()).min(down.reinterpretAsLongs());
            } else if (limiter.hasThreshold()) {
                var small = fromArray(DOUBLES, squaredScale, i).mul(fromArray(DOUBLES, stencils.smallness(), i));
                var epsilonSquared = small.add(Double.MIN_NORMAL);
                var commonUp = above.mul(above.add(rise)).add(epsilonSquared);
                var commonDown = below.mul(below.add(fall)).add(epsilonSquared);
                var up = commonUp.add(above.mul(rise))
                        .div(commonUp.add(rise.add(rise).mul(rise)));
                var down = commonDown
                        .add(below.mul(fall))
                        .div(commonDown.add(fall.add(fall).mul(fall)));
                factorBits = factorBits.min(up.reinterpretAsLongs()).min(down.reinterpretAsLongs());
            }
            var factor = factorBits.reinterpretAsDoubles();
            slopeX.mul(factor).intoArray(cells.slopeX()[v], i);
            slopeY.mul(factor).intoArray(cells.slopeY()[v], i);
            riseBits.max(fallBits).reinterpretAsDoubles().mul(factor).intoArray(cells.swing()[v], i);
            belowBits.reinterpretAsDoubles().intoArray(cells.below()[v], i);
        }
    }

    @Override
    void evaluate(LinearCells cells, int v, Block block, Stencils stencils, double[] traces) {
        int count = block.count();
        int sides = block.sides();
        int stride = block.stride();
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var share = fromArray(DOUBLES, cells.share(), i);
            var change = share.mul(fromArray(DOUBLES, cells.change()[v], i));
            var centre = fromArray(DOUBLES, cells.value()[v], i).add(change);
            var slopeX = share.mul(fromArray(DOUBLES, cells.slopeX()[v], i));
            var slopeY = share.mul(fromArray(DOUBLES, cells.slopeY()[v], i));
            centre.intoArray(cells.value()[v], i);
            for (int k = 0; k < sides; k++) {
                int side = k * stride + i;
                var alongX = slopeX.mul(fromArray(DOUBLES, stencils.offsetX(), side));
                var deviation = alongX.add(slopeY.mul(fromArray(DOUBLES, stencils.offsetY(), side)));
                centre.add(deviation).intoArray(traces, block.firstSlot() + side);
            }
        }
    }
}
