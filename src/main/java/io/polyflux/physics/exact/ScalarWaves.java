package io.polyflux.physics.exact;

import io.polyflux.physics.Wave;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the waves in a scalar solution, which is monotone in x / t: it either jumps past a level or runs through it.
 *
 * @param fastest about the largest speed of any state between the two
 */
record ScalarWaves(ScalarSolver solution, double left, double right, double fastest) {

    /** A shock that spans less than one level is reported as part of the rarefaction beside it. */
    private static final int LEVELS = 1000;

    private static final int BISECTIONS = 60;
    private static final double NEGLIGIBLE = 1e-6;
    private static final double ROUND_OFF = 1e-14;

    List<Wave> find() {
        List<Wave> waves = new ArrayList<>();
        double reached = 0;
        double edge = solution.speed(left);
        for (int k = 0; k < LEVELS; k++) {
            double level = (k + 0.5) / LEVELS;
            if (level < reached) {
                continue;
            }
            double slow = -2 * fastest - Double.MIN_NORMAL;
            double fast = -slow;
            for (int i = 0; i < BISECTIONS; i++) {
                double middle = (slow + fast) / 2;
                if (progress(stateAt(middle)) < level) {
                    slow = middle;
                } else {
                    fast = middle;
                }
            }
            double before = stateAt(slow - ROUND_OFF * fastest);
            double after = stateAt(fast + ROUND_OFF * fastest);
            if (progress(after) - progress(before) > 1.0 / LEVELS) {
                Wave jump = jump(before, after);
                if (progress(before) - reached > NEGLIGIBLE) {
                    waves.add(Wave.rarefaction(edge, jump.from()));
                }
                waves.add(jump);
                reached = progress(after);
                edge = jump.to();
            }
        }
        if (1 - reached > NEGLIGIBLE) {
            waves.add(Wave.rarefaction(edge, solution.speed(right)));
        }
        return waves;
    }

    /** A contact is a jump across which the flux is straight. */
    private Wave jump(double before, double after) {
        double speed = (solution.flux(after) - solution.flux(before)) / (after - before);
        double bend = Math.abs(solution.speed(before + (after - before) / 3) - speed)
                + Math.abs(solution.speed(after - (after - before) / 3) - speed);
        return bend <= NEGLIGIBLE * fastest ? Wave.contact(speed) : Wave.shock(speed);
    }

    private double stateAt(double speed) {
        double[] state = new double[1];
        solution.sample(speed, state);
        return state[0];
    }

    private double progress(double q) {
        return (q - left) / (right - left);
    }
}
