package io.polyflux.physics.gas;

import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.ENERGY;
import static io.polyflux.physics.gas.Euler.PRESSURE;
import static io.polyflux.physics.gas.Euler.U;
import static io.polyflux.physics.gas.Euler.V;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.RiemannSolver;

/**
 * HLLC (Toro, Spruce and Speares 1994), in the form F = (S* (S U - F) + S p* (0, 1, 0, S*)) / (S - S*) for the side
 * upwind of the contact. This lets no mass through a wall, to the bit, and covers supersonic faces once S is cut off
 * at zero.
 */
class GasHllc implements RiemannSolver {
    final GasFaces gas;

    GasHllc(GasFaces gas) {
        this.gas = gas;
    }

    @Override
    public void solve(FaceBatch batch) {
        gas.waveSpeeds(batch);
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        double[][] flux = batch.flux();
        for (int i = 0; i < batch.count(); i++) {
            double sL = batch.slowest()[i];
            double sR = batch.fastest()[i];
            double sweptL = left[DENSITY][i] * (sL - left[U][i]);
            double sweptR = right[DENSITY][i] * (sR - right[U][i]);
            double push = right[PRESSURE][i] - left[PRESSURE][i];
            double sStar = (push + (sweptL * left[U][i] - sweptR * right[U][i])) / (sweptL - sweptR);

            double[][] upwind = sStar < 0 ? right : left;
            double s = sStar < 0 ? Math.max(sR, 0) : Math.min(sL, 0);
            double rho = upwind[DENSITY][i];
            double u = upwind[U][i];
            double v = upwind[V][i];
            double p = upwind[PRESSURE][i];
            double swept = rho * (s - u);
            double pStar = p + swept * (sStar - u);
            double perWidth = 1 / (s - sStar);
            flux[DENSITY][i] = sStar * swept * perWidth;
            flux[U][i] = (sStar * (swept * u - p) + s * pStar) * perWidth;
            flux[V][i] = flux[DENSITY][i] * v;
            flux[ENERGY][i] = sStar * ((s - u) * gas.energy(rho, u, v, p) - p * u + s * pStar) * perWidth;
        }
    }
}
