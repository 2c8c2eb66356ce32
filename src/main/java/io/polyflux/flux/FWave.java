package io.polyflux.flux;

import io.polyflux.physics.Equations;

/**
 * The f-waves of Bale, LeVeque, Mitran and Rossmanith (2002) split the imbalance itself, rather than the jump. So they
 * need no Roe average, and keep any state at rest whose imbalance is zero.
 */
final class FWave extends Roe {
    private final double[] imbalance;

    FWave(Equations system, EntropyFix fix) {
        super(system, fix);
        imbalance = new double[system.unknownCount()];
    }

    @Override
    public void add(PointFace face, double[] damping) {
        for (int v = 0; v < imbalance.length; v++) {
            imbalance[v] = face.imbalance(v);
        }
        super.add(face, damping);
    }

    @Override
    double carried(PointFace face, int wave) {
        return waves.strength(wave, imbalance);
    }
}
