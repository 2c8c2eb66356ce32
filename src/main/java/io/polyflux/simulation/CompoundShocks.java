package io.polyflux.simulation;

import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Partition;
import io.polyflux.scheme.Discretisation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Finds the cells around jumps that cross an inflection of a scalar flux, which must be of first order. A sharper method
 * can converge there to a shock that is not the entropy solution (Kurganov, Petrova and Popov 2007).
 */
final class CompoundShocks {
    /** So many rings of neighbours take in the whole of a smeared shock. */
    private static final int RINGS = 2;

    private final Partition partition;
    private final Mesh mesh;
    private final BiPredicate<double[], double[]> inflects;
    private final int[] behind;
    private final int[] ahead;

    /** As a share of the range. It shrinks like the root of the cell's size: slower than a smooth flow's steps. */
    private final double[] leastJump;

    private final double[] a;
    private final double[] b;
    private final BitSet positions = new BitSet();

    CompoundShocks(Discretisation discretisation, BiPredicate<double[], double[]> inflects) {
        this.inflects = inflects;
        partition = discretisation.partition();
        mesh = partition.mesh();
        int[] sides = IntStream.range(0, mesh.sideCount())
                .filter(side -> side < mesh.twin(side))
                .toArray();
        behind = Arrays.stream(sides).map(this::positionOf).toArray();
        ahead = Arrays.stream(sides).map(side -> positionOf(mesh.twin(side))).toArray();
        leastJump = Arrays.stream(sides)
                .mapToDouble(side -> mesh.area(mesh.cellOf(side)) + mesh.area(mesh.cellOf(mesh.twin(side))))
                .map(area -> Math.sqrt(Math.sqrt(area / 2) / mesh.extent()))
                .toArray();
        a = new double[discretisation.conservedCount()];
        b = a.clone();
    }

    private int positionOf(int side) {
        return partition.positionOf(mesh.cellOf(side));
    }

    /** Their positions, valid until the next call. */
    BitSet find(double[][] state) {
        double[] q = state[0];
        double least = q[0];
        double greatest = q[0];
        for (double value : q) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
        positions.clear();
        for (int k = 0; k < behind.length; k++) {
            if (Math.abs(q[ahead[k]] - q[behind[k]]) > leastJump[k] * (greatest - least) && crosses(state, k)) {
                mark(partition.cellAt(behind[k]), RINGS);
                mark(partition.cellAt(ahead[k]), RINGS);
            }
        }
        return positions;
    }

    /** A shock is spread over a few faces, so each looks half its own jump further either way. */
    private boolean crosses(double[][] state, int k) {
        for (int v = 0; v < a.length; v++) {
            a[v] = state[v][behind[k]];
            b[v] = state[v][ahead[k]];
        }
        double beyond = (b[0] - a[0]) / 2;
        a[0] -= beyond;
        b[0] += beyond;
        return inflects.test(a, b);
    }

    private void mark(int cell, int rings) {
        positions.set(partition.positionOf(cell));
        for (int k = 0; k < mesh.sidesOf(cell) && rings > 0; k++) {
            int twin = mesh.twin(mesh.firstSide(cell) + k);
            if (twin >= 0) {
                mark(mesh.cellOf(twin), rings - 1);
            }
        }
    }
}
