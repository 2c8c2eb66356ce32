package io.polyflux.physics.gas;

import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.ENERGY;
import static io.polyflux.physics.gas.Euler.PRESSURE;
import static io.polyflux.physics.gas.Euler.U;
import static io.polyflux.physics.gas.Euler.V;

import io.polyflux.physics.CellKernels;

/** An ideal gas's work on conserved states. */
class GasCells implements CellKernels {
    /** Internal energy below this share of the total is round-off, and could come out negative as a pressure. */
    private static final double LEAST_INTERNAL_SHARE = 1e-14;

    final double gamma;

    GasCells(double gamma) {
        this.gamma = gamma;
    }

    @Override
    public void toPrimitive(double[][] conserved, double[][] primitive, int count) {
        for (int i = 0; i < count; i++) {
            double volume = 1 / conserved[DENSITY][i];
            double u = conserved[U][i] * volume;
            double v = conserved[V][i] * volume;
            double kinetic = 0.5 * (conserved[U][i] * u + conserved[V][i] * v);
            primitive[DENSITY][i] = conserved[DENSITY][i];
            primitive[U][i] = u;
            primitive[V][i] = v;
            primitive[PRESSURE][i] = (gamma - 1) * (conserved[ENERGY][i] - kinetic);
        }
    }

    @Override
    public int firstInadmissible(double[][] conserved, int from, int to) {
        double[] rho = conserved[DENSITY];
        double[] rhoU = conserved[U];
        double[] rhoV = conserved[V];
        double[] energy = conserved[ENERGY];
        for (int i = from; i < to; i++) {
            double mostMomentumSquared = 2 * (1 - LEAST_INTERNAL_SHARE) * rho[i] * energy[i];
            boolean physical = rho[i] > 0 && rhoU[i] * rhoU[i] + rhoV[i] * rhoV[i] < mostMomentumSquared;
            if (!physical || mostMomentumSquared > Double.MAX_VALUE) {
                return i;
            }
        }
        return to;
    }
}
