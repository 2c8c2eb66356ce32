package io.polyflux.flux;

import io.polyflux.physics.Equations;

/** The splitting of Steger and Warming (1981), for a flux that is A q: each side sends the waves that leave it. */
final class StegerWarming implements Viscosity {
    private final Waves waves;

    StegerWarming(Equations system) {
        waves = new Waves(system);
    }

    /**
     * How much the step must shrink. In a gas at rest this flux damps momentum at 2 c / gamma rather than at c, while a
     * linear system gets plain upwinding.
     */
    static double stiffness(Equations system) {
        return FluxNeed.isLinear(system) ? 1 : 2;
    }

    @Override
    public void add(PointFace face, double[] damping) {
        addSide(face, 0, -1, damping);
        addSide(face, 1, 1, damping);
    }

    private void addSide(PointFace face, double side, int sign, double[] damping) {
        waves.speedsAlong(face, side);
        waves.findVectors(face);
        for (int k = 0; k < waves.count; k++) {
            waves.add(k, sign * Math.abs(waves.speeds[k]) * waves.strength(k, waves.state), damping);
        }
    }
}
