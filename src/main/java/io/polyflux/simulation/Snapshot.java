package io.polyflux.simulation;

import io.polyflux.patch.Partition;
import io.polyflux.physics.Quantity;
import io.polyflux.scheme.Discretisation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A copy of the cell averages at one time, which another thread may read while the simulation goes on. */
public final class Snapshot {
    private final double time;
    private final Discretisation discretisation;
    private final double[][] state;
    private final Optional<boolean[]> limited;

    Snapshot(double time, Discretisation discretisation, double[][] current, Optional<boolean[]> limited) {
        this.limited = limited;
        this.time = time;
        this.discretisation = discretisation;
        state = new double[discretisation.conservedCount()][];
        int unknowns = discretisation.equations().unknownCount();
        Arrays.setAll(state, row -> row < unknowns ? current[row].clone() : current[row]);
    }

    public double time() {
        return time;
    }

    public List<Quantity> quantities() {
        return discretisation.equations().quantities();
    }

    /** For DG: one in each cell that the limiter changed in the last step, else zero, in the mesh's order. */
    public Optional<double[]> limited() {
        return limited.map(marks -> IntStream.range(0, marks.length)
                .mapToDouble(cell -> marks[discretisation.partition().positionOf(cell)] ? 1 : 0)
                .toArray());
    }

    /** The quantity in each of this rank's own cells, in the mesh's order. A vector has three components, the last of them zero. */
    public double[] values(Quantity quantity) {
        int width = quantity.vector() ? 3 : 1;
        int cells = discretisation.mesh().cellCount();
        double[] values = new double[width * cells];
        double[] conserved = new double[state.length];
        Partition partition = discretisation.partition();
        Quantity.Component[] components = quantity.components().toArray(Quantity.Component[]::new);
        for (int position = 0; position < partition.ownCount(); position++) {
            for (int row = 0; row < state.length; row++) {
                conserved[row] = state[row][position];
            }
            int first = width * partition.cellAt(position);
            for (int k = 0; k < components.length; k++) {
                values[first + k] = components[k].ofConserved().applyAsDouble(conserved);
            }
        }
        return values;
    }
}
