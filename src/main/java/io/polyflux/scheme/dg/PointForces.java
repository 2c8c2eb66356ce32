package io.polyflux.scheme.dg;

import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.MapKernels;
import io.polyflux.physics.Equations;
import io.polyflux.physics.Forces;
import io.polyflux.scheme.Discretisation;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Lets the system's {@link Forces} act at the volume points, and projects what they change. For one thread. */
final class PointForces {
    private final Forces forces;
    private final MapKernels maps;
    private final ArrayKernels arrays;
    private final int variables;
    private final int modeCount;

    /** Balanced variables, then the other fixed data. Forces read no variable beyond the unknowns. */
    private final double[][] before;

    private final double[][] after;

    /** The rows that forces change: those of the vectors, unless the system has a general source. */
    private final int[] changing;

    private final double[][] change;
    private final double[][] projected;

    PointForces(Discretisation discretisation, DgDesign design, Forces forces, int longestTable) {
        this.forces = forces;
        Equations equations = discretisation.equations();
        maps = discretisation.kernels().maps();
        arrays = discretisation.kernels().arrays();
        variables = equations.primitiveCount();
        modeCount = design.modes();
        after = new double[discretisation.conservedCount()][longestTable];
        before = after.clone();
        for (int v = 0; v < variables; v++) {
            before[v] = new double[longestTable];
        }
        changing = equations.pointKernels(discretisation.kernels()).hasSource()
                ? IntStream.range(0, equations.unknownCount()).toArray()
                : Arrays.stream(equations.vectors())
                        .flatMap(v -> IntStream.of(v, v + 1))
                        .toArray();
        change = new double[changing.length][longestTable];
        projected = new double[changing.length][modeCount * DgDesign.BLOCK_SIZE];
    }

    /**
     * @param oldModes the rows of modes of the state whose rates made the update
     * @param modes the block's updated tables
     * @param next the updated state, whose averages follow the tables
     */
    void apply(BlockTables tables, double[][] oldModes, double[][] modes, double[][] next, Forces.Span span) {
        Element element = tables.element;
        int stride = tables.block.stride();
        int count = tables.block.count();
        int points = element.volumePoints() * stride;
        maps.apply(element.toVolume(), oldModes, tables.start, before, 0, stride);
        maps.apply(element.toVolume(), modes, 0, after, 0, stride);
        for (int row = variables; row < after.length; row++) {
            for (int at = 0; at < points; at += stride) {
                System.arraycopy(next[row], tables.position, after[row], at, count);
            }
        }
        for (int c = 0; c < changing.length; c++) {
            System.arraycopy(after[changing[c]], 0, change[c], 0, points);
        }
        forces.apply(before, after, 0, points, span);
        for (int c = 0; c < changing.length; c++) {
            arrays.combine(1, after[changing[c]], -1, change[c], 0, change[c], 0, points);
        }
        element.weigh(maps, change);
        maps.apply(element.fromVolume(), change, 0, projected, 0, stride);
        for (int c = 0; c < changing.length; c++) {
            double[] table = modes[changing[c]];
            arrays.combine(1, table, 1, projected[c], 0, table, 0, modeCount * stride);
            System.arraycopy(table, 0, next[changing[c]], tables.position, count);
        }
    }
}
