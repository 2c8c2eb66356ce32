package io.polyflux.flux;

import io.polyflux.physics.Equations;

/** The viscosity that an {@link EntropyFix} gives a wave in place of the magnitude of its speed. */
final class SonicViscosity {
    /** Harten's fix acts on waves slower than this fraction of the fastest signal. */
    private static final double HARTEN_WIDTH = 0.3;

    private final EntropyFix fix;
    private final Waves before;
    private final Waves after;

    SonicViscosity(Equations system, EntropyFix fix) {
        this.fix = fix;
        before = new Waves(system);
        after = new Waves(system);
    }

    /** @param strengths of each of the waves in the face's free jump */
    double of(PointFace face, Waves waves, double[] strengths, int wave) {
        double speed = waves.speeds[wave];
        return switch (fix) {
            case HARTEN_HYMAN -> hartenHyman(face, waves, strengths, wave);
            case HARTEN -> harten(speed, HARTEN_WIDTH * face.signal);
            case LOCAL_LAX_FRIEDRICHS -> localLaxFriedrichs(face, speed, wave);
            case NONE -> Math.abs(speed);
        };
    }

    /** Harten (1983) rounds off the corner of the magnitude with a parabola. */
    private static double harten(double speed, double width) {
        return Math.abs(speed) < width ? (speed * speed + width * width) / (2 * width) : Math.abs(speed);
    }

    private double localLaxFriedrichs(PointFace face, double speed, int wave) {
        before.speedsAlong(face, 0);
        after.speedsAlong(face, 1);
        return Math.max(Math.abs(speed), Math.max(Math.abs(before.speeds[wave]), Math.abs(after.speeds[wave])));
    }

    /** Harten and Hyman (1983) split a transonic wave in two, which move at the speeds of the states beside it. */
    private double hartenHyman(PointFace face, Waves waves, double[] strengths, int wave) {
        double speed = waves.speeds[wave];
        // The wave is reached from its own side of the face, so as not to cross the jump in the fixed data.
        int sign = speed < 0 ? 1 : -1;
        Waves near = speed < 0 ? before : after;
        Waves far = speed < 0 ? after : before;
        face.along(speed < 0 ? 0 : 1, near.state);
        for (int k = 0; k < waves.count; k++) {
            if (sign * waves.speeds[k] < sign * speed) {
                waves.add(k, sign * strengths[k], near.state);
            }
        }
        System.arraycopy(near.state, 0, far.state, 0, far.state.length);
        waves.add(wave, sign * strengths[wave], far.state);
        before.findSpeeds(face);
        after.findSpeeds(face);
        double tail = before.speeds[wave];
        double head = after.speeds[wave];
        return tail < 0 && head > 0
                ? Math.max(Math.abs(speed), ((head + tail) * speed - 2 * tail * head) / (head - tail))
                : Math.abs(speed);
    }
}
