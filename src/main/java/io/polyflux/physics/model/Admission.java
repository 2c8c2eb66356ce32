package io.polyflux.physics.model;

import io.polyflux.api.HyperbolicSystem;

/** Finds how much of a deviation from a mean keeps a state admissible (Zhang and Shu 2010). For one thread. */
final class Admission {
    /** A point goes at most this fraction of the way from the mean to the edge of what is admissible. */
    private static final double MOST_OF_THE_WAY = 0.95;

    private static final int BISECTIONS = 12;

    private final HyperbolicSystem system;
    private final int unknowns;
    private final double[] trial;

    Admission(Model model) {
        system = model.system();
        unknowns = model.unknowns();
        trial = new double[model.size()];
    }

    /** The largest share, no more than {@code most}. Coefficients keep their whole deviation. */
    double share(double[] mean, double[] deviation, double most) {
        for (int v = unknowns; v < trial.length; v++) {
            trial[v] = mean[v] + deviation[v];
        }
        if (admits(mean, deviation, most)) {
            return most;
        }
        double good = 0;
        double bad = most;
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (good + bad) / 2;
            if (admits(mean, deviation, middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }

    private boolean admits(double[] mean, double[] deviation, double share) {
        double reach = share * (1 / MOST_OF_THE_WAY);
        for (int v = 0; v < unknowns; v++) {
            trial[v] = mean[v] + reach * deviation[v];
        }
        return system.admits(trial);
    }
}
