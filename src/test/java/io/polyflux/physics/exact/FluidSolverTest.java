package io.polyflux.physics.exact;

import static io.polyflux.physics.Wave.Kind.CONTACT;
import static io.polyflux.physics.Wave.Kind.RAREFACTION;
import static io.polyflux.physics.Wave.Kind.SHOCK;
import static io.polyflux.physics.exact.WaveChecks.after;
import static io.polyflux.physics.exact.WaveChecks.assertClose;
import static io.polyflux.physics.exact.WaveChecks.at;
import static io.polyflux.physics.exact.WaveChecks.before;
import static io.polyflux.physics.exact.WaveChecks.kinds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.field.Field;
import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.ExactSolver.Model;
import io.polyflux.physics.Wave;
import io.polyflux.physics.gas.Euler;
import io.polyflux.physics.water.ShallowWater;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FluidSolverTest {

    /** States are (density, u, v, w), where w is the pressure, the surface or a passive scalar. */
    enum Medium {
        EULER(1.4),
        WATER(2),
        ISOTHERMAL(1),
        ISENTROPIC(5.0 / 3);

        private static final double COEFFICIENT = 0.7;

        private final double gamma;

        Medium(double gamma) {
            this.gamma = gamma;
        }

        ExactSolver solver(Model model) {
            return switch (this) {
                case EULER -> new Euler(gamma).exactSolver(model).orElseThrow();
                case WATER ->
                    new ShallowWater(2 * COEFFICIENT, 1e-10, Field.constant(0))
                            .exactSolver(model)
                            .orElseThrow();
                case ISOTHERMAL, ISENTROPIC -> new FluidSolver(new Polytrope(COEFFICIENT, gamma), 4, model);
            };
        }

        double[] random(Random random, double decades) {
            double density = Math.pow(10, decades * (random.nextDouble() - 0.5));
            double w = this == WATER ? density : Math.pow(10, decades * (random.nextDouble() - 0.5));
            return new double[] {density, 3 * random.nextGaussian(), random.nextGaussian(), w};
        }

        double pressure(double[] s) {
            return this == EULER ? s[3] : COEFFICIENT * Math.pow(s[0], gamma);
        }

        double sound(double[] s) {
            return s[0] > 0 ? Math.sqrt(gamma * pressure(s) / s[0]) : 0;
        }

        double invariant(double[] s, double sign) {
            return s[1] + sign * sound(s) * (this == ISOTHERMAL ? Math.log(s[0]) : 2 / (gamma - 1));
        }

        /** The fluxes as seen from a moving wave. */
        double[] fluxes(double[] s, double speed) {
            double u = s[1] - speed;
            double mass = s[0] * u;
            double last = this == EULER ? u * (gamma / (gamma - 1) * s[3] + mass * u / 2) : mass * s[3];
            return new double[] {mass, mass * u + pressure(s), mass * s[2], this == WATER ? 0 : last};
        }
    }

    @ParameterizedTest
    @EnumSource
    void jumpsKeepRankineHugoniotAndFansTheirInvariants(Medium medium) {
        Random random = new Random(1);
        ExactSolver solver = medium.solver(Model.EXACT);
        for (int trial = 0; trial < 300; trial++) {
            double[] left = medium.random(random, 4);
            double[] right = medium.random(random, 4);
            solver.solve(left, right);
            assertThat(at(solver, -1e9, 4)).isEqualTo(left);
            assertThat(at(solver, 1e9, 4)).isEqualTo(right);
            assertThat(solver.waves()).hasSizeBetween(2, 3);
            for (Wave wave : solver.waves()) {
                double sign = wave.equals(solver.waves().get(0)) ? 1 : -1;
                if (wave.kind() == RAREFACTION) {
                    checkFan(medium, solver, wave, sign, sign > 0 ? left : right);
                } else {
                    checkJump(medium, solver, wave, sign);
                }
            }
        }
    }

    private static void checkJump(Medium medium, ExactSolver solver, Wave wave, double sign) {
        double[] a = before(solver, wave, 4);
        double[] b = after(solver, wave, 4);
        double[] in = medium.fluxes(a, wave.from());
        double[] out = medium.fluxes(b, wave.from());
        for (int v = 0; v < in.length; v++) {
            assertClose(in[v], out[v], 1 + Math.abs(in[v]));
        }
        if (wave.kind() == SHOCK) {
            assertThat(wave.from()).isBetween(b[1] - sign * medium.sound(b), a[1] - sign * medium.sound(a));
        }
    }

    private static void checkFan(Medium medium, ExactSolver solver, Wave wave, double sign, double[] ahead) {
        double speed = (wave.from() + wave.to()) / 2;
        double[] inside = at(solver, speed, 4);
        double[] behind = sign > 0 ? after(solver, wave, 4) : before(solver, wave, 4);
        double scale = 1 + medium.sound(ahead);
        assertClose(inside[1] - sign * medium.sound(inside), speed, scale);
        for (double[] state : behind[0] > 0 ? new double[][] {inside, behind} : new double[][] {inside}) {
            assertClose(medium.invariant(state, sign), medium.invariant(ahead, sign), scale);
            assertClose(
                    medium.pressure(state) / medium.pressure(ahead), Math.pow(state[0] / ahead[0], medium.gamma), 1);
            assertThat(state[2]).isEqualTo(ahead[2]);
        }
    }

    @ParameterizedTest
    @EnumSource
    void mirroredProblemsAgreeToTheBitAndStayPhysicalAcrossFortyDecades(Medium medium) {
        Random random = new Random(2);
        for (Model model : Model.values()) {
            ExactSolver solver = medium.solver(model);
            for (int trial = 0; trial < 500; trial++) {
                double[] left = medium.random(random, trial % 40);
                double[] right = medium.random(random, trial % 40);
                solver.solve(left, right);
                double[] face = at(solver, 0, 4);
                solver.solve(mirrored(right), mirrored(left));
                assertThat(mirrored(at(solver, 0, 4))).containsExactly(face, within(0.0));
                assertThat(Arrays.stream(face)).allMatch(Double::isFinite);
                assertThat(Math.min(face[0], medium.pressure(face))).isGreaterThanOrEqualTo(0);
            }
        }
    }

    private static double[] mirrored(double[] s) {
        return new double[] {s[0], -s[1], s[2], s[3]};
    }

    @ParameterizedTest
    @EnumSource
    void anApproximationIsExactOnlyForTheWavesThatItAssumes(Medium medium) {
        for (double u : new double[] {-0.5, 0.5}) {
            double[] densities = Arrays.stream(Model.values())
                    .map(medium::solver)
                    .mapToDouble(solver -> {
                        solver.solve(new double[] {1, u, 0, 1}, new double[] {1.1, -u, 0, 1.1});
                        return at(solver, 0, 4)[0];
                    })
                    .toArray();
            assertThat(densities[u < 0 ? 1 : 2]).isCloseTo(densities[0], within(1e-13));
            assertThat(Math.abs(densities[u < 0 ? 2 : 1] - densities[0])).isBetween(1e-4, 0.1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRestingContactIsKeptExactly(Model model) {
        ExactSolver solver = Medium.EULER.solver(model);
        double[] left = {1.3, 0, 2, 0.7};
        solver.solve(left, new double[] {0.1, 0, -1, 0.7});
        assertThat(at(solver, 0, 4)).isEqualTo(left);
        assertThat(kinds(solver)).containsExactly(CONTACT);
    }

    @Test
    void aDamBreakOnADryBedIsRittersSolution() {
        ExactSolver solver = Medium.WATER.solver(Model.EXACT);
        double celerity = Math.sqrt(1.4 * 9);
        solver.solve(new double[] {9, 0, 5, 11}, new double[] {0, 0, 0, 2});
        assertThat(at(solver, 0, 4)).containsExactly(new double[] {4, 2 * celerity / 3, 5, 6}, within(1e-13));
        assertClose(solver.waves().get(0).to(), 2 * celerity, 1);
        assertThat(at(solver, 2.001 * celerity, 4)[0]).isZero();
    }

    @Test
    void gasThatPartsFastEnoughLeavesAVacuum() {
        ExactSolver solver = Medium.EULER.solver(Model.EXACT);
        solver.solve(new double[] {1.4, -6, 0, 1}, new double[] {1.4, 7, 0, 1});
        assertThat(kinds(solver)).containsExactly(RAREFACTION, RAREFACTION);
        assertClose(solver.waves().get(0).to(), -1, 1);
        assertClose(solver.waves().get(1).from(), 2, 1);
        assertThat(at(solver, 0, 4)).containsExactly(new double[4], within(0.0));

        solver.solve(new double[4], new double[] {1.4, 0, 0, 1});
        assertClose(solver.waves().get(0).from(), -5, 1);
        assertClose(at(solver, 0, 4)[0], 1.4 * Math.pow(5.0 / 6, 5), 1);
    }
}
