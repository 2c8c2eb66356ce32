package io.polyflux.scheme.muscl;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.kernel.Batch;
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
    void setGradient(GradientTable table, double[] values, double[] members, Gradients out) {
        if (table.rows() == 3) {
            fitThree(table, values, members, out);
        } else {
            fitAny(table, values, members, out);
        }
    }

    /** Most cells are triangles, and wide stencils beside them keep the JIT from unrolling {@link #fitAny}. */
    private static void fitThree(GradientTable table, double[] values, double[] members, Gradients out) {
        int count = table.count();
        int stride = table.stride();
        double[] weightX = table.weightX();
        double[] weightY = table.weightY();
        var zero = DoubleVector.zero(DOUBLES);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var value = fromArray(DOUBLES, values, i);
            var a = fromArray(DOUBLES, members, i).sub(value);
            var b = fromArray(DOUBLES, members, stride + i).sub(value);
            var c = fromArray(DOUBLES, members, 2 * stride + i).sub(value);
            zero.add(a.mul(fromArray(DOUBLES, weightX, i)))
                    .add(b.mul(fromArray(DOUBLES, weightX, stride + i)))
                    .add(c.mul(fromArray(DOUBLES, weightX, 2 * stride + i)))
                    .intoArray(out.x(), i);
            zero.add(a.mul(fromArray(DOUBLES, weightY, i)))
                    .add(b.mul(fromArray(DOUBLES, weightY, stride + i)))
                    .add(c.mul(fromArray(DOUBLES, weightY, 2 * stride + i)))
                    .intoArray(out.y(), i);
            zero.reinterpretAsLongs()
                    .max(a.reinterpretAsLongs())
                    .max(b.reinterpretAsLongs())
                    .max(c.reinterpretAsLongs())
                    .reinterpretAsDoubles()
                    .intoArray(out.above(), i);
            zero.reinterpretAsLongs()
                    .max(a.neg().reinterpretAsLongs())
                    .max(b.neg().reinterpretAsLongs())
                    .max(c.neg().reinterpretAsLongs())
                    .reinterpretAsDoubles()
                    .intoArray(out.below(), i);
        }
    }

    private static void fitAny(GradientTable table, double[] values, double[] members, Gradients out) {
        int count = table.count();
        int rows = table.rows();
        int stride = table.stride();
        double[] weightX = table.weightX();
        double[] weightY = table.weightY();
        var zero = DoubleVector.zero(DOUBLES);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var value = fromArray(DOUBLES, values, i);
            var slopeX = zero;
            var slopeY = zero;
            var aboveBits = zero.reinterpretAsLongs();
            var belowBits = aboveBits;
            for (int k = 0; k < rows; k++) {
                int at = k * stride + i;
                var difference = fromArray(DOUBLES, members, at).sub(value);
                slopeX = slopeX.add(difference.mul(fromArray(DOUBLES, weightX, at)));
                slopeY = slopeY.add(difference.mul(fromArray(DOUBLES, weightY, at)));
                aboveBits = aboveBits.max(difference.reinterpretAsLongs());
                belowBits = belowBits.max(zero.sub(difference).reinterpretAsLongs());
            }
            slopeX.intoArray(out.x(), i);
            slopeY.intoArray(out.y(), i);
            aboveBits.reinterpretAsDoubles().intoArray(out.above(), i);
            belowBits.reinterpretAsDoubles().intoArray(out.below(), i);
        }
    }

    @Override
    void limit(LinearCells cells, int v, Block block, Stencils stencils, Gradients unlimited, double[] squaredScale) {
        int count = block.count();
        int sides = Batch.unrolled(block.sides());
        int stride = block.stride();
        int guide = v == 0 ? guideOfMass.orElse(-1) : -1;
        double[] slopesX = cells.slopeX()[v];
        double[] slopesY = cells.slopeY()[v];
        double[] swings = cells.swing()[v];
        var zero = DoubleVector.zero(DOUBLES);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var slopeX = fromArray(DOUBLES, unlimited.x(), i);
            var slopeY = fromArray(DOUBLES, unlimited.y(), i);
            var riseBits = zero.reinterpretAsLongs();
            var fallBits = riseBits;
            for (int k = 0; k < sides; k++) {
                int side = k * stride + i;
                var alongX = slopeX.mul(fromArray(DOUBLES, stencils.offsetX(), side));
                var deviation = alongX.add(slopeY.mul(fromArray(DOUBLES, stencils.offsetY(), side)));
                riseBits = riseBits.max(deviation.reinterpretAsLongs());
                fallBits = fallBits.max(zero.sub(deviation).reinterpretAsLongs());
            }
            var rise = riseBits.reinterpretAsDoubles();
            var fall = fallBits.reinterpretAsDoubles();
            var swing = riseBits.max(fallBits).reinterpretAsDoubles();
            var leeway = fromArray(DOUBLES, stencils.leeway(), i);
            var above = fromArray(DOUBLES, unlimited.above(), i).mul(leeway);
            var below = fromArray(DOUBLES, unlimited.below(), i).mul(leeway);
            if (v == 0) {
                swing.intoArray(cells.unlimited().swing(), i);
            }
            if (guide >= 0) {
                var steeper = fromArray(DOUBLES, cells.swing()[guide], i).sub(swing);
                var slack = steeper.reinterpretAsLongs()
                        .max(zero.reinterpretAsLongs())
                        .min(fromArray(DOUBLES, cells.value()[v], i).mul(RIPPLE).reinterpretAsLongs())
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
            slopeX.mul(factor).intoArray(slopesX, i);
            slopeY.mul(factor).intoArray(slopesY, i);
            swing.mul(factor).intoArray(swings, i);
        }
    }

    @Override
    void evaluate(LinearCells cells, int v, Block block, Stencils stencils, double[] traces) {
        int count = block.count();
        int sides = Batch.unrolled(block.sides());
        int stride = block.stride();
        int first = block.firstSlot();
        double[] values = cells.value()[v];
        double[] slopesX = cells.slopeX()[v];
        double[] slopesY = cells.slopeY()[v];
        double[] changes = cells.change()[v];
        double[] shares = cells.share();
        double[] offsetX = stencils.offsetX();
        double[] offsetY = stencils.offsetY();
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var share = fromArray(DOUBLES, shares, i);
            var change = share.mul(fromArray(DOUBLES, changes, i));
            var centre = fromArray(DOUBLES, values, i).add(change);
            var slopeX = share.mul(fromArray(DOUBLES, slopesX, i));
            var slopeY = share.mul(fromArray(DOUBLES, slopesY, i));
            centre.intoArray(values, i);
            for (int k = 0; k < sides; k++) {
                int side = k * stride + i;
                var alongX = slopeX.mul(fromArray(DOUBLES, offsetX, side));
                var deviation = alongX.add(slopeY.mul(fromArray(DOUBLES, offsetY, side)));
                centre.add(deviation).intoArray(traces, first + side);
            }
        }
    }
}
