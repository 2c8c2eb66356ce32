package io.polyflux.physics.model;

import io.polyflux.kernel.Elimination;
import io.polyflux.physics.Forces;
import io.polyflux.physics.LinearCells;

/**
 * Applies a model's source by the theta method: explicitly where it is mild, so that a Runge-Kutta method keeps its
 * order, and the more implicitly the stiffer it is, by Newton's method.
 */
final class ModelSource implements Forces {
    private static final int MOST_ITERATIONS = 50;
    private static final int MOST_HALVINGS = 30;
    private static final double TOLERANCE = 1e-12;

    private final Model model;
    private final Scales scales;
    private final Stiffness stiffness;
    private final double[] state;
    private final double[] trial;
    private final double[] target;
    private final double[][] matrix;
    private final double[][] correction;

    ModelSource(Model model, ModelPoints points, Scales scales) {
        this.model = model;
        this.scales = scales;
        stiffness = new Stiffness(model, points, scales);
        state = new double[model.size()];
        trial = new double[model.size()];
        target = new double[model.unknowns()];
        matrix = new double[target.length][target.length];
        correction = new double[target.length][1];
    }

    @Override
    public void apply(double[][] before, double[][] after, int from, int to, Span span) {
        for (int i = from; i < to && span.length() > 0; i++) {
            Rows.get(before, i, state);
            stiffness.linearise(state, span.time(), span.length());
            double z = span.length() * stiffness.rate();
            // A whole step follows the exponential to second order, and never changes the sign of what decays.
            double explicit =
                    span.implicitness() > 0 ? 1 / (1 / (1 - span.implicitness()) + z) : Stiffness.explicitShare(z);
            for (int v = 0; v < target.length; v++) {
                target[v] = after[v][i] + explicit * span.length() * stiffness.source[v];
            }
            if (explicit < 1) {
                solve(span.time(), (1 - explicit) * span.length());
            }
            Rows.set(target, after, i);
        }
    }

    @Override
    public void predict(LinearCells cells, double[][] conserved, int first, int count, double time, double step) {
        for (int i = 0; i < count; i++) {
            Rows.get(cells.value(), i, state);
            for (int v = 0; v < target.length; v++) {
                target[v] = state[v] + cells.change()[v][i];
            }
            stiffness.linearise(state, time, step);
            solve(time, step);
            for (int v = 0; v < target.length; v++) {
                cells.change()[v][i] = target[v] - cells.value()[v][i];
            }
        }
    }

    /** Replaces the target by the root of q - step S(q) = target, from the state, where S is already linearised. */
    private void solve(double time, double step) {
        for (int k = 0; k < MOST_ITERATIONS && iterate(step); k++) {
            stiffness.linearise(state, time, step);
        }
        System.arraycopy(state, 0, target, 0, target.length);
    }

    /** Takes one of Newton's steps, in scaled variables, and returns whether another is needed. */
    private boolean iterate(double step) {
        for (int i = 0; i < target.length; i++) {
            double perScale = 1 / scales.of(i);
            correction[i][0] = (target[i] + step * stiffness.source[i] - state[i]) * perScale;
            for (int j = 0; j < target.length; j++) {
                matrix[i][j] = (i == j ? 1 : 0) - step * stiffness.jacobian[i][j] * scales.of(j) * perScale;
            }
        }
        Elimination.solve(matrix, correction);
        double share = admissibleShare();
        boolean moving = false;
        for (int v = 0; v < target.length; v++) {
            double change = share * correction[v][0] * scales.of(v);
            state[v] += change;
            moving |= Math.abs(change) > TOLERANCE * (Math.abs(state[v]) + Math.abs(target[v]));
        }
        return moving;
    }

    /** A step that overshoots is shortened. If the target itself is at fault, that is for the caller to find. */
    private double admissibleShare() {
        if (!model.constrained()) {
            return 1;
        }
        System.arraycopy(state, 0, trial, 0, state.length);
        System.arraycopy(target, 0, trial, 0, target.length);
        double share = 1;
        for (int k = model.system().admits(trial) ? 0 : MOST_HALVINGS; k < MOST_HALVINGS; k++) {
            for (int v = 0; v < target.length; v++) {
                trial[v] = state[v] + share * correction[v][0] * scales.of(v);
            }
            if (model.system().admits(trial)) {
                return share;
            }
            share /= 2;
        }
        return 1;
    }
}
