package io.polyflux.simulation;

import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Partition;
import io.polyflux.patch.Rings;
import io.polyflux.patch.Spread;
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
    private final BitSet read = new BitSet();

    CompoundShocks(Discretisation discretisation, BiPredicate<double[], double[]> inflects) {
        this.inflects = inflects;
        partition = discretisation.partition();
        mesh = partition.mesh();
        // A patch needs the marks of its rim, and they come from faces whose far cell is one ring further still.
        BitSet near = new BitSet();
        IntStream.range(0, partition.ownCount()).map(partition::cellAt).forEach(near::set);
        Rings.grow(mesh, near, RINGS + 2);
        near.stream().map(partition::positionOf).forEach(read::set);
        int[] sides = IntStream.range(0, mesh.sideCount())
                .filter(side -> !mesh.leavesPart(side) && side < mesh.twin(side))
                .filter(side -> near.get(mesh.cellOf(side)) && near.get(mesh.cellOf(mesh.twin(side))))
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

    /** The positions whose states {@link #find} reads. */
    BitSet positionsRead() {
        return read;
    }

    /** Their positions, valid until the next call. */
    BitSet find(double[][] state, Spread spread) {
        double[] q = state[0];
        spread.measure(q);
        double range = spread.range();
        positions.clear();
        for (int k = 0; k < behind.length; k++) {
            if (Math.abs(q[ahead[k]] - q[behind[k]]) > leastJump[k] * range && crosses(state, k)) {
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
            int side = mesh.firstSide(cell) + k;
            int twin = mesh.leavesPart(side) ? -1 : mesh.twin(side);
            if (twin >= 0) {
                mark(mesh.cellOf(twin), rings - 1);
            }
        }
    }
}
