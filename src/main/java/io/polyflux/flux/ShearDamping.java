package io.polyflux.flux;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.Momentum;

/**
 * A flux that keeps shear sharp damps no slow eddy, while reconstruction on an uneven mesh or bed feeds one a little at
 * every step. It does so through the jumps in normal velocity that the eddy leaves at the faces. So the jump along a face
 * is damped as HLL would damp it, but only as far as there is a jump across: a shear layer along faces stays exact.
 *
 * <p>A standing bore breaks into streaks for want of the same damping, as a gas's shock does (see {@link CarbuncleCure}).
 * Where the mass alone sets the pressure, a jump in it therefore brings in all of HLL's damping, at any speed.
 */
class ShearDamping {
    /** The most shear that is damped, in jumps of the normal velocity. */
    static final double REACH = 0.5;

    /** That is complete once the jump is this share of the sum of both sides. */
    static final double BORE = 0.3;

    final int normal;
    final int energy;
    final double perBore;

    ShearDamping(Momentum momentum) {
        normal = momentum.velocity();
        energy = momentum.energy().orElse(-1);
        perBore = energy < 0 ? 1 / BORE : 0;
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
            double flow = Math.max(Math.abs(uL), Math.abs(uR));
            double massL = left[0][i];
            double massR = right[0][i];
            double bore = Math.min(Math.abs(massR - massL) * perBore / (massL + massR + Double.MIN_NORMAL), 1);
            double upstream = batch.signal()[i] * 0.5 - flow;
            double speed = Math.max(upstream, (batch.signal()[i] - flow) * 0.5 * bore);
            double most = Math.abs(uR - uL) * REACH + Math.abs(vR - vL) * bore;
            double stress = Math.min(massL, massR) * Math.max(speed, 0) * Math.max(Math.min(vR - vL, most), -most);
            flux[normal + 1][i] -= stress;
            if (energy >= 0) {
                flux[energy][i] -= stress * (vL + vR) * 0.5;
            }
        }
    }
}
