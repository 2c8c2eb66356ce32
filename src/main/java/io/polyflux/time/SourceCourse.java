package io.polyflux.time;

import io.polyflux.field.Course;
import io.polyflux.patch.Partition;
import io.polyflux.physics.PointKernels;
import io.polyflux.scheme.Discretisation;
import java.util.stream.IntStream;

/** How a system's own source would go on in time, in one of a sample of the cells, if the state there stayed as it is. */
final class SourceCourse implements Course {
    private static final int SAMPLE = 1024;

    private final PointKernels system;
    private final int[] positions;
    private final double[] state;
    private final double[] source;

    SourceCourse(Discretisation discretisation, PointKernels system) {
        this.system = system;
        Partition partition = discretisation.partition();
        // An odd stride does not fall in with the rows of most grids.
        int stride = (partition.mesh().wholeCellCount() / SAMPLE) | 1;
        positions = IntStream.range(0, partition.ownCount())
                .filter(position -> partition.mesh().wholeCell(partition.cellAt(position)) % stride == 0)
                .toArray();
        state = new double[discretisation.equations().primitiveCount()];
        source = new double[discretisation.equations().unknownCount()];
    }

    int cellCount() {
        return positions.length;
    }

    /** Moves to a cell of the sample, and returns whether there is anything there that the one before did not have. */
    boolean moveTo(int index, double[][] averages) {
        boolean differs = index == 0;
        for (int v = 0; v < state.length; v++) {
            differs |= state[v] != averages[v][positions[index]];
            state[v] = averages[v][positions[index]];
        }
        return differs;
    }

    /** The weights differ, so that what one unknown gives to another does not cancel. */
    @Override
    public double at(double time) {
        system.source(state, time, source);
        double sum = 0;
        for (int v = 0; v < source.length; v++) {
            sum += source[v] / (v + Math.PI);
        }
        return sum;
    }
}
