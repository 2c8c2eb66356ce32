package io.polyflux.flux;

import io.polyflux.kernel.Batch;
import io.polyflux.physics.Equations;
import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.RiemannSolver;

/**
 * The flux of Godunov (1959): the physical flux of the state that the Riemann problem leaves on the face. That state is
 * exact, or found as if both waves were rarefactions, or both shocks.
 */
final class Godunov implements RiemannSolver {
    private final FaceKernels kernels;
    private final ExactSolver solver;
    private final double[] left;
    private final double[] right;
    private final double[][] onFace;

    Godunov(Equations system, FaceKernels kernels, ExactSolver.Model model) {
        this.kernels = kernels;
        solver = system.exactSolver(model).orElseThrow();
        left = new double[system.primitiveCount()];
        right = new double[left.length];
        onFace = Batch.rows(left.length);
    }

    @Override
    public void solve(FaceBatch batch) {
        double[] state = batch.oneState();
        for (int i = 0; i < batch.count(); i++) {
            for (int v = 0; v < state.length; v++) {
                left[v] = batch.left().primitive()[v][i];
                right[v] = batch.right().primitive()[v][i];
            }
            solver.turnTo(batch.faces().normalX()[i], batch.faces().normalY()[i]);
            solver.solve(left, right);
            solver.sample(0, state);
            for (int v = 0; v < state.length; v++) {
                onFace[v][i] = state[v];
            }
        }
        kernels.physicalFlux(onFace, batch.left().conserved(), batch.flux(), batch.count());
    }
}
