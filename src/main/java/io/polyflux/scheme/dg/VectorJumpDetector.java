package io.polyflux.scheme.dg;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.scheme.Discretisation;
import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link JumpDetector}. */
final class VectorJumpDetector extends JumpDetector {
    VectorJumpDetector(Discretisation discretisation, DgDesign design, int longestTable) {
        super(discretisation, design, longestTable);
    }

    @Override
    void measure(BlockTables tables, double[][] modes, double[][] sides) {
        int stride = tables.block.stride();
        int first = tables.block.firstSideSlot();
        int sideCount = tables.block.sides();
        var zero = DoubleVector.zero(DOUBLES);
        var one = DoubleVector.broadcast(DOUBLES, 1.0);
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            var jumps = zero;
            var variation = zero;
            for (int v : variables) {
                var ownJumps = zero;
                for (int side = 0; side < sideCount; side++) {
                    int at = side * stride + i;
                    var jump = fromArray(DOUBLES, across[v], at).sub(fromArray(DOUBLES, sides[v], first + at));
                    ownJumps = ownJumps.add(jump.mul(jump));
                }
                var ownVariation = zero;
                for (int k = 1; k < modeCount; k++) {
                    var mode = fromArray(DOUBLES, modes[v], tables.start + k * stride + i);
                    ownVariation = ownVariation.add(mode.mul(mode));
                }
                var scale = fromArray(DOUBLES, scales[v], i);
                var perSquaredScale = one.div(scale.mul(scale));
                jumps = jumps.add(ownJumps.mul(perSquaredScale));
                variation = variation.add(ownVariation.mul(perSquaredScale));
            }
            var tolerance = fromArray(DOUBLES, tables.tolerance, i);
            jumps.sub(variation.mul(SMOOTH_RATIO * SMOOTH_RATIO))
                    .sub(tolerance.mul(tolerance))
                    .intoArray(excess, i);
        }
    }
}
