package io.polyflux.physics.exact;

import static io.polyflux.physics.Wave.Kind.CONTACT;
import static io.polyflux.physics.Wave.Kind.RAREFACTION;
import static io.polyflux.physics.Wave.Kind.SHOCK;
import static io.polyflux.physics.exact.WaveChecks.assertClose;
import static io.polyflux.physics.exact.WaveChecks.at;
import static io.polyflux.physics.exact.WaveChecks.kinds;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.Wave;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScalarAndLinearSolverTest {

    private static ExactSolver solved(ExactSolver solver, double left, double right) {
        solver.solve(new double[] {left}, new double[] {right});
        return solver;
    }

    /** The chord from q touches q³ at -q / 2. */
    @ParameterizedTest
    @CsvSource({"1, -1, 1", "-2, 3, 1", "-0.02, 1, 16", "1, -1, 16"})
    void theCubicFluxGivesAShockWithARarefactionAttached(double left, double right, int panels) {
        ExactSolver solver =
                solved(new ScalarSolver((q, x, y) -> q * q * q, (q, x, y) -> 3 * q * q, panels), left, right);
        double shock = 0.75 * left * left;

        assertThat(kinds(solver)).containsExactly(SHOCK, RAREFACTION);
        assertClose(solver.waves().get(0).from(), shock, 1);
        assertClose(solver.waves().get(1).to(), 3 * right * right, 1);
        assertThat(at(solver, shock * (1 - 1e-10), 1)[0]).isEqualTo(left);
        assertClose(at(solver, shock * (1 + 1e-10), 1)[0], -left / 2, 1);
        assertClose(at(solver, 0.75 * 3 * right * right, 1)[0], Math.sqrt(0.75) * right, 1);
    }

    @Test
    void burgersFollowsTheNormal() {
        ExactSolver solver = new ScalarSolver((q, x, y) -> x * q * q / 2, (q, x, y) -> x * q, ScalarSolver.SIMPLE);
        assertThat(solved(solver, -1, 2).waves()).containsExactly(Wave.rarefaction(-1, 2));
        assertThat(at(solver, 0, 1)[0]).isZero();
        assertThat(solved(solver, 2, 2).waves()).isEmpty();
        solver.turnTo(-1, 0);
        assertThat(solved(solver, -1, 2).waves()).containsExactly(Wave.shock(-0.5));
        solver.turnTo(0, 1);
        assertThat(kinds(solved(solver, -1, 2))).containsExactly(CONTACT);
    }

    @Test
    void aFluxWithAKinkHasAPlateauBetweenTwoContacts() {
        ExactSolver solver =
                new ScalarSolver((q, x, y) -> Math.abs(q), (q, x, y) -> Math.signum(q), ScalarSolver.GENERAL);
        assertThat(kinds(solved(solver, -1, 2))).containsExactly(CONTACT, CONTACT);
        assertClose(at(solver, 0.9, 1)[0], 0, 1);
    }

    @Test
    void noStateBeatsTheSolutionOfAWavyFlux() {
        ExactSolver solver = new ScalarSolver((q, x, y) -> Math.sin(q), (q, x, y) -> Math.cos(q), ScalarSolver.GENERAL);
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            double left = 6 * random.nextGaussian();
            double right = 6 * random.nextGaussian();
            double speed = 0.7 * random.nextGaussian();
            double sign = Math.signum(right - left);
            double least = IntStream.rangeClosed(0, 500)
                    .mapToDouble(k -> left + (right - left) * k / 500)
                    .map(q -> sign * (Math.sin(q) - speed * q))
                    .min()
                    .orElseThrow();
            double q = at(solved(solver, left, right), speed, 1)[0];
            assertThat(q).isBetween(Math.min(left, right), Math.max(left, right));
            assertThat(sign * (Math.sin(q) - speed * q)).isLessThan(least + 1e-12);
        }
    }

    /** Pressure and velocity with an impedance of 2 and a sound speed of 3. */
    @Test
    void acousticsHasTheTextbookMiddleState() {
        ExactSolver solver = new LinearSolver(2, (x, y, speeds, vectors, inverse) -> {
            speeds[0] = 3;
            speeds[1] = -3;
            vectors[0] = new double[] {2, -2};
            vectors[1] = new double[] {1, 1};
            inverse[0] = new double[] {0.25, 0.5};
            inverse[1] = new double[] {-0.25, 0.5};
        });
        solver.solve(new double[] {5, 1}, new double[] {1, 0});
        assertThat(solver.waves()).containsExactly(Wave.contact(-3), Wave.contact(3));
        assertThat(at(solver, -4, 2)).containsExactly(5, 1);
        assertThat(at(solver, 0, 2)).containsExactly(4, 1.5);
        assertThat(at(solver, 4, 2)).containsExactly(1, 0);

        solver.solve(new double[] {2, 1}, new double[] {0, 0});
        assertThat(solver.waves()).containsExactly(Wave.contact(3));
    }
}
