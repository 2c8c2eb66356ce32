package io.polyflux.physics.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.Wave;
import java.util.List;

/** Looks at a solution on both sides of its waves. */
final class WaveChecks {

    private WaveChecks() {}

    static double[] at(ExactSolver solver, double speed, int size) {
        double[] state = new double[size];
        solver.sample(speed, state);
        return state;
    }

    static double[] before(ExactSolver solver, Wave wave, int size) {
        return at(solver, wave.from() - 1e-12 * (1 + Math.abs(wave.from())), size);
    }

    static double[] after(ExactSolver solver, Wave wave, int size) {
        return at(solver, wave.to() + 1e-12 * (1 + Math.abs(wave.to())), size);
    }

    static void assertClose(double actual, double expected, double scale) {
        assertThat(actual).isCloseTo(expected, within(1e-8 * scale));
    }

    static List<Wave.Kind> kinds(ExactSolver solver) {
        return solver.waves().stream().map(Wave::kind).toList();
    }
}
