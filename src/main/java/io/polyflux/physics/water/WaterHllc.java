package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.RiemannSolver;

/**
 * HLLC for shallow water (Toro 2001): HLL for depth and normal discharge, while the shear wave carries the tangential
 * velocity. That wave's speed has the sign of the mass flux.
 */
class WaterHllc implements RiemannSolver {
    final WaterFaces water;

    WaterHllc(WaterFaces water) {
        this.water = water;
    }

    @Override
    public void solve(FaceBatch batch) {
        water.waveSpeeds(batch);
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        double halfG = water.gravity / 2;
        for (int i = 0; i < batch.count(); i++) {
            double hL = left[DEPTH][i];
            double hR = right[DEPTH][i];
            double uL = left[U][i];
            double uR = right[U][i];
            double sL = Math.min(batch.slowest()[i], 0);
            double sR = Math.max(batch.fastest()[i], 0);
            // Between two dry cells the fan has no width, and the flux is zero.
            double perWidth = 1 / (sR - sL + Double.MIN_NORMAL);
            double massL = hL * (uL - sL);
            double massR = hR * (uR - sR);
            double mass = (sR * massL - sL * massR) * perWidth;
            batch.flux()[DEPTH][i] = mass;
            batch.flux()[U][i] = (sR * (massL * uL + halfG * hL * hL) - sL * (massR * uR + halfG * hR * hR)) * perWidth;
            batch.flux()[V][i] = mass * (mass < 0 ? right[V][i] : left[V][i]);
        }
    }
}
