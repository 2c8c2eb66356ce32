package io.polyflux.flux;

import io.polyflux.physics.Equations;

/**
 * HLLE, less the viscosity that a linearly degenerate wave has beyond its own speed. This is the form of Dumbser and
 * Balsara (2016), which holds for any system.
 */
final class Hllem extends Hlle {

    Hllem(Equations system) {
        super(system);
    }

    @Override
    public void add(PointFace face, double[] damping) {
        super.add(face, damping);
        waves.findVectors(face);
        double perWidth = 1 / (fastest - slowest + Double.MIN_NORMAL);
        for (int k = 0; k < waves.count; k++) {
            if (waves.linearlyDegenerate(k)) {
                double speed = waves.speeds[k];
                double excess = ((fastest + slowest) * speed - 2 * slowest * fastest) * perWidth - Math.abs(speed);
                waves.add(k, -excess * waves.strength(k, face.freeJump), damping);
            }
        }
    }
}
