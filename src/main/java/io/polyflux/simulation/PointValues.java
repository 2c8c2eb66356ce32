package io.polyflux.simulation;

import io.polyflux.basis.LagrangeCells;
import io.polyflux.physics.Quantity;
import java.util.function.IntToDoubleFunction;

/** The solution at the points of {@link LagrangeCells} at one time, which another thread may read. */
public final class PointValues {
    private final double[][] conserved;

    PointValues(double[][] conserved) {
        this.conserved = conserved;
    }

    /** Laid out as {@link Snapshot#values} is, but worked out on demand. For one thread. */
    public IntToDoubleFunction of(Quantity quantity) {
        int width = quantity.vector() ? 3 : 1;
        double[] state = new double[conserved.length];
        return index -> {
            if (index % width >= quantity.components().size()) {
                return 0;
            }
            for (int row = 0; row < state.length; row++) {
                state[row] = conserved[row][index / width];
            }
            return quantity.components().get(index % width).ofConserved().applyAsDouble(state);
        };
    }
}
