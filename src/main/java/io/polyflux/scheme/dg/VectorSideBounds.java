package io.polyflux.scheme.dg;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link SideBounds}. */
final class VectorSideBounds extends SideBounds {
    @Override
    void test(
            BlockTables tables, double[] neighbours, double[] whole, double[] linear, double[] excess, double[] share) {
        int stride = tables.block.stride();
        int sides = tables.block.sides();
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            var above = fromArray(DOUBLES, tables.tolerance, i);
            var below = above;
            for (int side = 0; side < sides; side++) {
                var strength = fromArray(DOUBLES, neighbours, side * stride + i);
                var size = strength.abs();
                var widened = size.mul(fromArray(DOUBLES, tables.leeway, i)).min(size.add(MOST_WIDENING));
                var neighbour = widened.blend(widened.neg(), strength.lt(0));
                above = above.max(neighbour);
                below = below.max(neighbour.neg());
            }
            var most = fromArray(DOUBLES, excess, i);
            var least = DoubleVector.broadcast(DOUBLES, 1.0);
            for (int side = 0; side < sides; side++) {
                int at = side * stride + i;
                var onBoundary = fromArray(DOUBLES, tables.onBoundary, at);
                var up = above.max(below.mul(onBoundary));
                var down = below.max(above.mul(onBoundary));
                var value = fromArray(DOUBLES, whole, at);
                most = most.max(value.sub(up).max(value.neg().sub(down)));
                var rise = fromArray(DOUBLES, linear, at);
                var room = up.blend(down, rise.lt(0));
                least = least.min(room.div(room.max(rise.abs())));
            }
            most.intoArray(excess, i);
            least.intoArray(share, i);
        }
    }
}
