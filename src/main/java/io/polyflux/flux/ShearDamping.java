package io.polyflux.flux;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.Momentum;

/**
 * A flux that keeps shear sharp damps no slow eddy, while reconstruction on an uneven mesh or bed feeds one a little at
 * every step. It does so through the jumps in normal velocity that the eddy leaves at the faces. So the jump along a face
 * is damped as HLL would damp it, but only as far as there is a jump across: a shear layer along faces stays exact.
 */
class ShearDamping {
    /** The most shear that is damped, in jumps of the normal velocity. */
    static final double REACH = 0.5;

    final int normal;
    final int energy;

    ShearDamping(Momentum momentum) {
        normal = momentum.velocity();
        energy = momentum.energy().orElse(-1);
    }

    /** Adds a stress to the fluxes of a solved batch, and its work. It fades to nothing at the speed of the waves. */
    void apply(FaceBatch batch) {
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        double[][] flux = batch.flux();
        for (int i = 0; i < batch.count(); i++) {
            double uL = left[normal][i];
            double uR = right[normal][i];
            double vL = left[normal + 1][i];
            double vR = right[normal + 1][i];
            double upstream = Math.max(batch.signal()[i] * 0.5 - Math.max(Math.abs(uL), Math.abs(uR)), 0);
            double most = Math.abs(uR - uL) * REACH;
            double stress = Math.min(left[0][i], right[0][i]) * upstream * Math.max(Math.min(vR - vL, most), -most);
            flux[normal + 1][i] -= stress;
            if (energy >= 0) {
                flux[energy][i] -= stress * (vL + vR) * 0.5;
            }
        }
    }
}
