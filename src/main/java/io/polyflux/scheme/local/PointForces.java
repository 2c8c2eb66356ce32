package io.polyflux.scheme.local;

import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.MapKernels;
import io.polyflux.patch.Block;
import io.polyflux.patch.Window;
import io.polyflux.physics.Equations;
import io.polyflux.physics.Forces;
import io.polyflux.scheme.Discretisation;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lets the system's {@link Forces} act at a block's points, and projects what they change. For one thread. */
public final class PointForces {
    private final Forces forces;
    private final MapKernels maps;
    private final ArrayKernels arrays;
    private final int variables;

    /** Balanced variables, then the other fixed data. */
    private final double[][] before;

    private final double[][] after;

    /** The rows that forces change: those of the vectors, unless the system has a general source. */
    private final int[] changing;

    private final double[][] change;
    private final double[][] projected;
    private LocalSpace space;
    private int stride;

    private PointForces(Discretisation discretisation, Forces forces, int longestTable) {
        this.forces = forces;
        Equations equations = discretisation.equations();
        maps = discretisation.kernels().maps();
        arrays = discretisation.kernels().arrays();
        variables = equations.primitiveCount();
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
        projected = new double[changing.length][longestTable];
    }

    /** Absent if no force acts. */
    public static Optional<PointForces> of(Discretisation discretisation, int longestTable) {
        return Optional.of(discretisation.equations().forces(discretisation.kernels()))
                .filter(forces -> !forces.equals(Forces.NONE))
                .map(forces -> new PointForces(discretisation, forces, longestTable));
    }

    /** Takes the modes whose rates of change made the update, from {@code offset} on, and the state's fixed data. */
    public void moveTo(
            LocalSpace newSpace, Block block, Window window, double[][] state, double[][] modes, int offset) {
        space = newSpace;
        stride = block.stride();
        maps.apply(space.toPoints(), modes, offset, before, 0, stride);
        for (int row = variables; row < after.length; row++) {
            for (int i = 0; i < block.count(); i++) {
                after[row][i] = state[row][window.positionOf(block.first() + i)];
            }
            for (int point = 1; point < space.points(); point++) {
                System.arraycopy(after[row], 0, after[row], point * stride, stride);
            }
        }
    }

    /** Completes the updated modes. */
    public void apply(double[][] modes, Forces.Span span) {
        int points = space.points() * stride;
        maps.apply(space.toPoints(), modes, 0, after, 0, stride);
        for (int c = 0; c < changing.length; c++) {
            System.arraycopy(after[changing[c]], 0, change[c], 0, points);
        }
        forces.apply(before, after, 0, points, span);
        for (int c = 0; c < changing.length; c++) {
            arrays.combine(1, after[changing[c]], -1, change[c], 0, change[c], 0, points);
        }
        space.weigh(maps, change);
        maps.apply(space.fromPoints(), change, 0, projected, 0, stride);
        for (int c = 0; c < changing.length; c++) {
            double[] table = modes[changing[c]];
            arrays.combine(1, table, 1, projected[c], 0, table, 0, space.modes() * stride);
        }
    }
}
