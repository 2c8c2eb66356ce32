package io.polyflux.physics.model;

import static io.polyflux.physics.exact.Fluid.DENSITY;
import static io.polyflux.physics.exact.Fluid.VELOCITY;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.RiemannSolver;

/** HLLC where the density is the same across the middle wave: HLL's mass flux carries all but the normal momentum. */
record CarryingHllc(FaceKernels system) implements RiemannSolver {
    @Override
    public void solve(FaceBatch batch) {
        double[][] qL = batch.left().conserved();
        double[][] qR = batch.right().conserved();
        double[][] fL = batch.left().physicalFlux();
        double[][] fR = batch.right().physicalFlux();
        double[][] flux = batch.flux();
        system.waveSpeeds(batch);
        system.physicalFlux(batch.left().primitive(), qL, fL, batch.count());
        system.physicalFlux(batch.right().primitive(), qR, fR, batch.count());
        for (int i = 0; i < batch.count(); i++) {
            double sL = Math.min(batch.slowest()[i], 0);
            double sR = Math.max(batch.fastest()[i], 0);
            for (int v = DENSITY; v <= VELOCITY; v++) {
                flux[v][i] = (sR * fL[v][i] - sL * fR[v][i] + sL * sR * (qR[v][i] - qL[v][i])) / (sR - sL);
            }
            double[][] upwind = flux[DENSITY][i] > 0 ? qL : qR;
            for (int v = VELOCITY + 1; v < flux.length; v++) {
                flux[v][i] = flux[DENSITY][i] * (upwind[v][i] / upwind[DENSITY][i]);
            }
        }
    }
}
