package io.polyflux.physics.model;

import io.polyflux.api.HyperbolicSystem;

/** Finds how much of a deviation from a mean keeps a state admissible (Zhang and Shu 2010). For one thread. */
final class Admission {
    /** A point goes at most this fraction of the way from the mean to the edge of what is admissible. */
    private static final double MOST_OF_THE_WAY = 0.95;

    private static final int BISECTIONS = 12;

    /** A cell is thin if it cannot lose this share of the first unknown's scale. */
    private static final double THIN = 0.05;

    /** There, a ripple that is small against the scales can make waves that stop the clock. */
    private static final double MOST_SPEED_UP = 2;

    private final HyperbolicSystem system;
    private final int unknowns;
    private final double[] trial;
    private final Scales scales;
    private double speedLimit;

    Admission(Model model, Scales scales) {
        this.scales = scales;
        system = model.system();
        unknowns = model.unknowns();
        trial = new double[model.size()];
    }

    /** Begins a cell. */
    void moveTo(double[] mean) {
        System.arraycopy(mean, 0, trial, 0, trial.length);
        trial[0] -= THIN * scales.of(0);
        speedLimit = system.admits(trial) ? Double.POSITIVE_INFINITY : MOST_SPEED_UP * speed(mean);
    }

    private double speed(double[] state) {
        double x = Math.max(system.fastestWave(state, 1, 0), system.fastestWave(state, -1, 0));
        double y = Math.max(system.fastestWave(state, 0, 1), system.fastestWave(state, 0, -1));
        return Math.max(x, y);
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
        return system.admits(trial) && (speedLimit == Double.POSITIVE_INFINITY || speed(trial) <= speedLimit);
    }
}
