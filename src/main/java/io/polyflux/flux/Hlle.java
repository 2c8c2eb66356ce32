package io.polyflux.flux;

import io.polyflux.physics.Equations;

/** HLL with the speeds of Einfeldt (1988), which are those of Roe at a shock, so that a lone shock is exact. */
class Hlle implements Viscosity {
    /** Left at the state between the sides. */
    final Waves waves;

    /** The edges of the fan, widened to take in the face. */
    double slowest;

    double fastest;

    Hlle(Equations system) {
        waves = new Waves(system);
    }

    @Override
    public void add(PointFace face, double[] damping) {
        waves.speedsAlong(face, 0);
        slowest = Math.min(0, waves.slowest());
        waves.speedsAlong(face, 1);
        fastest = Math.max(0, waves.fastest());
        waves.speedsBetween(face);
        slowest = Math.min(slowest, waves.slowest());
        fastest = Math.max(fastest, waves.fastest());
        Hll.damp(face, slowest, fastest, damping);
    }
}
