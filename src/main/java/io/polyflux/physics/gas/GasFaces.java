package io.polyflux.physics.gas;

import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.ENERGY;
import static io.polyflux.physics.gas.Euler.PRESSURE;
import static io.polyflux.physics.gas.Euler.U;
import static io.polyflux.physics.gas.Euler.V;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.RiemannSolver;

/** An ideal gas in one dimension. */
class GasFaces implements FaceKernels {
    final double gamma;

    /** Internal energy per unit of pressure. */
    final double heatCapacity;

    GasFaces(double gamma) {
        this.gamma = gamma;
        heatCapacity = 1 / (gamma - 1);
    }

    @Override
    public void physicalFlux(double[][] primitive, double[][] conserved, double[][] flux, int count) {
        for (int i = 0; i < count; i++) {
            double rho = primitive[DENSITY][i];
            double u = primitive[U][i];
            double v = primitive[V][i];
            double p = primitive[PRESSURE][i];
            double energy = energy(rho, u, v, p);
            conserved[DENSITY][i] = rho;
            conserved[U][i] = rho * u;
            conserved[V][i] = rho * v;
            conserved[ENERGY][i] = energy;
            flux[DENSITY][i] = rho * u;
            flux[U][i] = rho * u * u + p;
            flux[V][i] = rho * u * v;
            flux[ENERGY][i] = (energy + p) * u;
        }
    }

    final double energy(double rho, double u, double v, double p) {
        return p * heatCapacity + 0.5 * rho * (u * u + v * v);
    }

    /** The bounds of Davis (1988), with which HLL and HLLC keep density and pressure positive (Batten et al. 1997). */
    @Override
    public void waveSpeeds(FaceBatch batch) {
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        for (int i = 0; i < batch.count(); i++) {
            double cL = Math.sqrt(gamma * left[PRESSURE][i] / left[DENSITY][i]);
            double cR = Math.sqrt(gamma * right[PRESSURE][i] / right[DENSITY][i]);
            batch.slowest()[i] = Math.min(left[U][i] - cL, right[U][i] - cR);
            batch.fastest()[i] = Math.max(left[U][i] + cL, right[U][i] + cR);
        }
    }

    @Override
    public void signalSpeeds(FaceBatch batch) {
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        for (int i = 0; i < batch.count(); i++) {
            double flow = Math.max(Math.abs(left[U][i]), Math.abs(right[U][i]));
            double hotter = Math.max(left[PRESSURE][i] / left[DENSITY][i], right[PRESSURE][i] / right[DENSITY][i]);
            batch.signal()[i] = flow + Math.sqrt(gamma * hotter);
        }
    }

    @Override
    public RiemannSolver hllc() {
        return new GasHllc(this);
    }
}
