package io.polyflux.physics.model;

import io.polyflux.api.HyperbolicSystem;
import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.Wave;
import io.polyflux.physics.exact.FluidSolver;
import io.polyflux.physics.exact.LinearSolver;
import io.polyflux.physics.exact.ScalarSolver;
import java.util.List;
import java.util.Optional;

/** An exact solver of a system's variables, as one of its states. Coefficients are those of the left state. */
final class ModelSolver implements ExactSolver {
    private final HyperbolicSystem system;
    private final ExactSolver solver;
    private final boolean converts;
    private final double[] left;
    private final double[] right;

    private ModelSolver(HyperbolicSystem system, ExactSolver solver, double[] left, boolean converts) {
        this.system = system;
        this.solver = solver;
        this.converts = converts;
        this.left = left;
        right = left.clone();
    }

    /** The model and its waves take states in the face's frame. */
    static Optional<ExactSolver> of(
            HyperbolicSystem system, io.polyflux.physics.model.Model model, ModelWaves waves, Model kind) {
        double[] state = new double[model.size()];
        if (system instanceof Classical known && known.fluid().isPresent()) {
            return Optional.of(
                    new ModelSolver(system, new FluidSolver(known.fluid().get(), state.length, kind), state, true));
        }
        if (kind != Model.EXACT || model.hasProduct()) {
            return Optional.empty();
        }
        if (model.unknowns() == 1) {
            return Optional.of(new ModelSolver(system, scalar(system, model.system(), waves, state), state, false));
        }
        if (system instanceof Classical known && known.linear()) {
            return Optional.of(new LinearSolver(state.length, (nx, ny, speeds, vectors, inverse) -> {
                waves.eigenvalues(state, nx, ny, speeds);
                waves.eigenvectors(state, nx, ny, vectors, inverse);
            }));
        }
        return Optional.empty();
    }

    private static ExactSolver scalar(
            HyperbolicSystem system, HyperbolicSystem turned, ModelWaves waves, double[] left) {
        double[] state = left.clone();
        double[] result = new double[1];
        return new ScalarSolver(
                (q, nx, ny) -> {
                    turned.flux(with(q, left, state), nx, ny, result);
                    return result[0];
                },
                (q, nx, ny) -> {
                    waves.eigenvalues(with(q, left, state), nx, ny, result);
                    return result[0];
                },
                system instanceof Classical ? ScalarSolver.SIMPLE : ScalarSolver.GENERAL);
    }

    private static double[] with(double q, double[] coefficients, double[] state) {
        System.arraycopy(coefficients, 0, state, 0, state.length);
        state[0] = q;
        return state;
    }

    @Override
    public void turnTo(double normalX, double normalY) {
        solver.turnTo(normalX, normalY);
    }

    @Override
    public void solve(double[] leftState, double[] rightState) {
        System.arraycopy(leftState, 0, left, 0, left.length);
        System.arraycopy(rightState, 0, right, 0, right.length);
        convert(left);
        convert(right);
        solver.solve(left, right);
    }

    /** A vacuum has no velocity to find. */
    private void convert(double[] state) {
        if (converts && state[0] > 0) {
            system.toVariables(state);
        }
    }

    @Override
    public void sample(double speed, double[] primitive) {
        System.arraycopy(left, 0, primitive, 0, left.length);
        solver.sample(speed, primitive);
        if (converts) {
            system.toUnknowns(primitive);
        }
    }

    @Override
    public List<Wave> waves() {
        return solver.waves();
    }
}
