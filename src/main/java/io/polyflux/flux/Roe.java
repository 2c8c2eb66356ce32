package io.polyflux.flux;

import io.polyflux.physics.Equations;

/** The flux of Roe (1981), and along a path that of Toumi (1992): each wave of a linearised problem goes downwind. */
class Roe implements Viscosity {
    final Waves waves;
    private final SonicViscosity sonic;
    private final double[] strengths;

    Roe(Equations system, EntropyFix fix) {
        waves = new Waves(system);
        sonic = new SonicViscosity(system, fix);
        strengths = new double[waves.count];
    }

    @Override
    public void add(PointFace face, double[] damping) {
        waves.speedsBetween(face);
        waves.findVectors(face);
        for (int k = 0; k < waves.count; k++) {
            strengths[k] = waves.strength(k, face.freeJump);
        }
        for (int k = 0; k < waves.count; k++) {
            double speed = waves.speeds[k];
            // A contact needs no fix, and stays sharp without.
            double extra = waves.linearlyDegenerate(k) ? 0 : sonic.of(face, waves, strengths, k) - Math.abs(speed);
            waves.add(k, Math.signum(speed) * carried(face, k) + extra * strengths[k], damping);
        }
    }

    /** One wave's part of the imbalance. */
    double carried(PointFace face, int wave) {
        return waves.speeds[wave] * waves.strength(wave, face.jump) + waves.strength(wave, face.dataPush);
    }
}
