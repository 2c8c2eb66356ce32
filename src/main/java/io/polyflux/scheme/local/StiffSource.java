package io.polyflux.scheme.local;

import io.polyflux.kernel.Elimination;
import io.polyflux.physics.Equations;
import io.polyflux.physics.PointKernels;
import io.polyflux.scheme.Stage;

/**
 * Solves {@code Q_l = W_l + step * sum of integral(l, m) S(Q_m)} at each point of a block, for all nodes in time at
 * once, by Newton's method with a Jacobian from differences. For one thread.
 */
final class StiffSource {
    private static final int MOST_ITERATIONS = 30;
    private static final double TOLERANCE = 1e-12;
    private static final double NUDGE = 1e-7;

    /** The Jacobian is kept while it shrinks each correction by this factor. */
    private static final double CONTRACTION = 0.05;

    private final PointKernels physics;
    private final TimeBasis time;
    private final int unknowns;

    /** By node: the state, its source, and the state that it would be without one. */
    private final double[][] state;

    private final double[][] source;
    private final double[][] free;
    private final double[] nudged;
    private final double[] correction;
    private final double[] residual;
    private final double[][] jacobian;
    private final double[][] inverse;

    StiffSource(Equations equations, PointKernels physics, TimeBasis time) {
        this.physics = physics;
        this.time = time;
        unknowns = equations.unknownCount();
        state = new double[time.size()][equations.primitiveCount()];
        source = new double[time.size()][unknowns];
        free = new double[time.size()][unknowns];
        nudged = new double[unknowns];
        correction = new double[time.size() * unknowns];
        residual = new double[correction.length];
        jacobian = new double[correction.length][correction.length];
        inverse = new double[correction.length][correction.length];
    }

    /** Replaces the unknowns' W, by node and variable, with what the source adds to them, at one entry of the tables. */
    void solve(double[][][] values, int at, Stage stage) {
        for (int l = 0; l < state.length; l++) {
            for (int v = 0; v < state[l].length; v++) {
                state[l][v] = values[l][v][at];
            }
            System.arraycopy(state[l], 0, free[l], 0, unknowns);
        }
        double last = Double.POSITIVE_INFINITY;
        boolean stale = true;
        for (int iteration = 0; iteration < MOST_ITERATIONS && last > TOLERANCE; iteration++) {
            setResidual(stage);
            if (stale) {
                invertJacobian(stage);
            }
            for (int row = 0; row < correction.length; row++) {
                correction[row] = 0;
                for (int column = 0; column < residual.length; column++) {
                    correction[row] += inverse[row][column] * residual[column];
                }
            }
            double size = correct();
            stale = size > CONTRACTION * last;
            last = size;
        }
        for (int l = 0; l < state.length; l++) {
            for (int v = 0; v < unknowns; v++) {
                values[l][v][at] = state[l][v] - free[l][v];
            }
        }
    }

    private void setResidual(Stage stage) {
        for (int m = 0; m < state.length; m++) {
            physics.source(state[m], stage.time() + time.node(m) * stage.step(), source[m]);
        }
        for (int l = 0; l < state.length; l++) {
            for (int v = 0; v < unknowns; v++) {
                double gain = 0;
                for (int m = 0; m < state.length; m++) {
                    gain += time.integral(l, m) * source[m][v];
                }
                residual[l * unknowns + v] = free[l][v] - state[l][v] + stage.step() * gain;
            }
        }
    }

    private void invertJacobian(Stage stage) {
        for (int m = 0; m < state.length; m++) {
            for (int w = 0; w < unknowns; w++) {
                double value = state[m][w];
                double size = Math.max(Math.abs(value), Math.abs(free[m][w]));
                double nudge = NUDGE * (size > 0 ? size : Math.abs(stage.step() * source[m][w])) + Double.MIN_NORMAL;
                state[m][w] += nudge;
                physics.source(state[m], stage.time() + time.node(m) * stage.step(), nudged);
                state[m][w] = value;
                for (int row = 0; row < correction.length; row++) {
                    double slope = (nudged[row % unknowns] - source[m][row % unknowns]) / nudge;
                    int column = m * unknowns + w;
                    inverse[row][column] = row == column ? 1 : 0;
                    jacobian[row][column] =
                            inverse[row][column] - stage.step() * time.integral(row / unknowns, m) * slope;
                }
            }
        }
        Elimination.solve(jacobian, inverse);
    }

    /** Returns the largest correction, relative to its variable. */
    private double correct() {
        double largest = 0;
        for (int v = 0; v < unknowns; v++) {
            double change = 0;
            double size = Double.MIN_NORMAL;
            for (int l = 0; l < state.length; l++) {
                state[l][v] += correction[l * unknowns + v];
                change += Math.abs(correction[l * unknowns + v]);
                size += Math.abs(state[l][v]) + Math.abs(free[l][v]);
            }
            largest = Math.max(largest, change / size);
        }
        return largest;
    }
}
