package io.polyflux.physics.model;

import io.polyflux.physics.PointKernels;

/** A source and its Jacobian, by differences, at one state. For one thread. */
final class Stiffness {
    /** Up to this rate times the step, a source is left to the Runge-Kutta method, whose order it then has. */
    static final double MILD = 0.2;

    private static final double NUDGE = 1e-8;

    final double[] source;

    /** Entry [of the source][of the state]. */
    final double[][] jacobian;

    private final PointKernels points;
    private final Scales scales;
    private final double[] nudged;

    Stiffness(Model model, PointKernels points, Scales scales) {
        this.points = points;
        this.scales = scales;
        source = new double[model.unknowns()];
        nudged = new double[source.length];
        jacobian = new double[source.length][source.length];
    }

    /** The share of a source that may be taken from the old state, where its rate times the step is z. */
    static double explicitShare(double z) {
        return z > MILD ? (MILD / z) * (MILD / z) : 1;
    }

    void linearise(double[] state, double time, double step) {
        points.source(state, time, source);
        for (int j = 0; j < source.length; j++) {
            double kept = state[j];
            // The last term serves a state of zeros that the source is about to move.
            state[j] += NUDGE * (Math.abs(kept) + scales.of(j) + Math.sqrt(NUDGE) * step * Math.abs(source[j]));
            double perNudge = 1 / (state[j] - kept);
            points.source(state, time, nudged);
            state[j] = kept;
            for (int i = 0; i < source.length; i++) {
                jacobian[i][j] = (nudged[i] - source[i]) * perNudge;
            }
        }
    }

    /** An estimate of the Jacobian's largest eigenvalue that does not depend on the units of the variables. */
    double rate() {
        double sum = 0;
        for (int i = 0; i < source.length; i++) {
            for (int j = 0; j < source.length; j++) {
                sum += Math.abs(jacobian[i][j] * jacobian[j][i]);
            }
        }
        return Math.sqrt(sum);
    }
}
