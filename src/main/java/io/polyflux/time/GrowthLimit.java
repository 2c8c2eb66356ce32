package io.polyflux.time;

import io.polyflux.physics.PointKernels;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.PatchRates;

/** Lets a source that makes a cell's state grow limit the step, as if it were a signal. For one thread. */
final class GrowthLimit {
    private final PointKernels system;
    private final double[] state;

    GrowthLimit(Discretisation discretisation) {
        system = discretisation.equations().pointKernels(discretisation.kernels());
        state = new double[discretisation.equations().primitiveCount()];
    }

    /** Raises the {@link PatchRates#sweep} of the cells at a range of positions, for a plan of this forward Euler step. */
    void raise(double[] sweep, double[][] averages, int start, int end, double time, double planned) {
        for (int position = start; position < end && system.hasSource(); position++) {
            for (int v = 0; v < state.length; v++) {
                state[v] = averages[v][position];
            }
            sweep[position - start] = Math.max(sweep[position - start], 2 / system.growthStep(state, time, planned));
        }
    }
}
