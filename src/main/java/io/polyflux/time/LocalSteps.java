package io.polyflux.time;

import io.polyflux.scheme.PatchRates;
import io.polyflux.scheme.Scheme;

/** Gives each cell its own stable step, by scaling its rates. A steady state is the same with any scaling. For one thread. */
final class LocalSteps {
    /** A cell in which no signal moves has no step of its own. */
    private static final double MOST_GAIN = 1e9;

    private final Scheme.Evaluator evaluator;
    private double[] factors = {};

    LocalSteps(Scheme.Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /**
     * @param sweep that of a cell whose rates stay as they are
     * @param shares the {@link StepShares} by position, from {@code start} on for this patch; empty if all are 1
     */
    void scale(int patch, PatchRates rates, int count, double sweep, double[] shares, int start) {
        double[] sweeps = rates.sweep();
        if (factors.length < count) {
            factors = new double[sweeps.length];
        }
        double slowest = sweep / MOST_GAIN;
        for (int i = 0; i < count; i++) {
            factors[i] = sweep / (sweeps[i] + slowest);
        }
        for (int i = 0; i < count && shares.length > 0; i++) {
            factors[i] *= shares[start + i];
        }
        for (int v = 0; v < rates.change().length - 1; v++) {
            double[] row = rates.change()[v];
            for (int i = 0; i < count; i++) {
                row[i] *= factors[i];
            }
        }
        evaluator.scaleModes(patch, rates, factors);
    }
}
