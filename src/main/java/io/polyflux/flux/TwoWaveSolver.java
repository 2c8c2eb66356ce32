package io.polyflux.flux;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.RiemannSolver;

/** A solver for any system that needs only the two physical fluxes and bounds on the waves. */
abstract class TwoWaveSolver implements RiemannSolver {
    private final FaceKernels system;

    TwoWaveSolver(FaceKernels system) {
        this.system = system;
    }

    @Override
    public final void solve(FaceBatch batch) {
        FaceBatch.Flank left = batch.left();
        FaceBatch.Flank right = batch.right();
        system.waveSpeeds(batch);
        system.physicalFlux(left.primitive(), left.conserved(), left.physicalFlux(), batch.count());
        system.physicalFlux(right.primitive(), right.conserved(), right.physicalFlux(), batch.count());
        for (int v = 0; v < batch.flux().length; v++) {
            combine(
                    batch,
                    v,
                    left.conserved()[v],
                    right.conserved()[v],
                    left.physicalFlux()[v],
                    right.physicalFlux()[v]);
        }
    }

    /** Sets the flux of variable {@code v} from its values q and physical fluxes f on the two sides. */
    abstract void combine(FaceBatch batch, int v, double[] qL, double[] qR, double[] fL, double[] fR);
}
