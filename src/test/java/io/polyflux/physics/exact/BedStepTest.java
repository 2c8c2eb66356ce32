package io.polyflux.physics.exact;

import static io.polyflux.physics.Wave.Kind.CONTACT;
import static io.polyflux.physics.Wave.Kind.RAREFACTION;
import static io.polyflux.physics.Wave.Kind.SHOCK;
import static io.polyflux.physics.exact.WaveChecks.assertClose;
import static io.polyflux.physics.exact.WaveChecks.at;
import static io.polyflux.physics.exact.WaveChecks.kinds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.field.Field;
import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.water.BedStepSolver;
import io.polyflux.physics.water.ShallowWater;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BedStepTest {

    private static final double G = 9.81;

    private final ExactSolver solver = new BedStepSolver(new ShallowWater(G, 1e-10, Field.constant(0)));

    private static double[] state(double h, double u, double bed) {
        return new double[] {h, h > 0 ? u : 0, 0, h + bed};
    }

    private static double head(double[] s) {
        return s[3] + s[1] * s[1] / (2 * G);
    }

    @Test
    void aLakeStaysAtRest() {
        solver.solve(state(2, 0, 0), state(1, 0, 1));
        assertThat(solver.waves()).hasSize(1);
        assertThat(at(solver, 0.1, 4)).containsExactly(state(1, 0, 1), within(1e-14));
        solver.solve(state(0, 0, 3), state(1, 0, 1));
        assertThat(at(solver, 0.1, 4)).containsExactly(state(1, 0, 1), within(1e-14));
    }

    @Test
    void aDamBreakOverAStepKeepsDischargeAndEnergy() {
        solver.solve(state(1.46184, 0, 0), state(0.30873, 0, 0.2));
        double[] before = at(solver, -1e-9, 4);
        double[] after = at(solver, 1e-9, 4);
        assertThat(kinds(solver)).containsExactly(RAREFACTION, CONTACT, SHOCK);
        assertClose(before[0] * before[1], after[0] * after[1], 1);
        assertClose(head(before), head(after), 1);
    }

    /** The states that SWASHES prints for its dam break over a step. */
    @Test
    void matchesSwashes() {
        solver.solve(state(4, 0, 0), state(1, 0, 1));
        assertThat(at(solver, -1e-9, 4)[0]).isCloseTo(3.0923, within(5e-5));
        assertThat(at(solver, 1e-9, 4)[0]).isCloseTo(1.8999, within(5e-5));
    }

    @Test
    void anyProblemHasItsWavesOnTheirOwnSideAndGainsNoEnergy() {
        Random random = new Random(4);
        for (int trial = 0; trial < 300; trial++) {
            double[] left = state(Math.max(0, 1 + random.nextGaussian()), 3 * random.nextGaussian(), 0);
            double[] right =
                    state(Math.max(0, 1 + random.nextGaussian()), 3 * random.nextGaussian(), random.nextGaussian());
            solver.solve(left, right);
            double[] before = at(solver, -1e-11, 4);
            double[] after = at(solver, 1e-11, 4);
            double discharge = before[0] * before[1];
            assertClose(after[0] * after[1], discharge, 1);
            assertThat(discharge * (head(before) - head(after))).isGreaterThan(-1e-8);
            double edge = Double.NEGATIVE_INFINITY;
            for (var wave : solver.waves()) {
                assertThat(wave.from()).isGreaterThan(edge - 1e-8);
                edge = wave.to();
            }
        }
    }
}
