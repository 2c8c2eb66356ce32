package io.polyflux.flux;

import io.polyflux.physics.Equations;

/**
 * The flux of Engquist and Osher (1981), for a single law. The integral of |f'| between the states is the sum of the
 * rises and falls of f between its sonic points.
 */
final class EngquistOsher implements Viscosity {
    /** Two sonic points within one such part of the jump go unseen. */
    private static final int PARTS = 8;

    /** The flux is level at a sonic point, so half the digits of its place give all those of its value. */
    private static final int BISECTIONS = 26;

    private final Waves waves;

    EngquistOsher(Equations system) {
        waves = new Waves(system);
    }

    @Override
    public void add(PointFace face, double[] damping) {
        if (face.jump[0] == 0) {
            return;
        }
        face.along(0.5, waves.state);
        double from = Math.min(face.left[0], face.right[0]);
        double to = Math.max(face.left[0], face.right[0]);
        double part = (to - from) / PARTS;
        double variation = 0;
        double flux = waves.scalarFlux(face, from);
        boolean rising = rises(face, from);
        for (int k = 1; k <= PARTS; k++) {
            if (rises(face, from + k * part) != rising) {
                double extreme = waves.scalarFlux(face, sonicPoint(face, from + (k - 1) * part, part, rising));
                variation += Math.abs(extreme - flux);
                flux = extreme;
                rising = !rising;
            }
        }
        variation += Math.abs(waves.scalarFlux(face, to) - flux);
        damping[0] += Math.signum(face.jump[0]) * variation;
    }

    private double sonicPoint(PointFace face, double from, double span, boolean risesFirst) {
        double low = from;
        double width = span;
        for (int k = 0; k < BISECTIONS; k++) {
            width /= 2;
            if (rises(face, low + width) == risesFirst) {
                low += width;
            }
        }
        return low + width / 2;
    }

    private boolean rises(PointFace face, double value) {
        waves.state[0] = value;
        waves.findSpeeds(face);
        return waves.speeds[0] > 0;
    }
}
