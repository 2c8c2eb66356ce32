package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.GRAVITY;
import static io.polyflux.simulation.Problems.ZERO;
import static io.polyflux.simulation.Problems.jump;
import static io.polyflux.simulation.Problems.largest;
import static io.polyflux.simulation.Problems.least;
import static io.polyflux.simulation.Problems.values;
import static io.polyflux.simulation.Problems.walled;
import static io.polyflux.simulation.Problems.water;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.field.Field;
import io.polyflux.flux.FluxKind;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.water.ShallowWater;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The path-conservative schemes on the three Riemann problems of Dumbser's lecture notes, chapter 5. */
class PathConservativeTest {
    private static final Mesh CHANNEL = TestMeshes.QUADS.box(10, 1, 200, 1);

    static Stream<Numerics> schemes() {
        return Stream.of(FluxKind.RUSANOV, FluxKind.ROE, FluxKind.OSHER, FluxKind.HLLEM, FluxKind.F_WAVE)
                .flatMap(flux -> Stream.of(Fluxes.firstOrder(flux), Fluxes.muscl(flux)))
                .map(numerics -> numerics.with(Fluxes.PATH));
    }

    private static Simulation solved(Numerics numerics, double depthL, double depthR, double step, double end) {
        ShallowWater water = water(CHANNEL, jump(5, 0, step));
        Simulation simulation = new Simulation(
                walled(CHANNEL, water, water.stateFromDepth(jump(5, depthL, depthR), ZERO, ZERO)), numerics, 1);
        simulation.advanceTo(end);
        return simulation;
    }

    private static double at(Simulation simulation, String component, double x) {
        return simulation.valueAt(component, CHANNEL.cellAt(x, 0.5).orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void stillWaterOverAStepStaysStill(Numerics numerics) {
        try (Simulation simulation = solved(numerics, 2, 1, 1, 0.5)) {
            assertThat(largest(values(simulation, "discharge"))).isLessThan(1e-13);
            assertThat(at(simulation, "depth", 4.99)).isCloseTo(2, within(1e-13));
        }
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void aDamBreakOntoAFilmFollowsRitter(Numerics numerics) {
        Field ritter =
                (cell, x, y, t) -> Math.pow(Math.max(0, Math.min(1, (2 - (x - 5) / (Math.sqrt(GRAVITY) * t)) / 3)), 2);
        try (Simulation simulation = solved(numerics, 1, 1e-7, 0, 0.6)) {
            assertThat(least(values(simulation, "depth"))).isPositive();
            // The bounds are those of Rusanov's flux, the most diffusive, which measures 1.1e-2 and 2.3e-3.
            assertThat(simulation.error("depth", ritter).l1()).isLessThan(numerics.order() == 1 ? 1.2e-2 : 2.5e-3);
        }
    }

    /** The exact solution is a rarefaction, a standing jump that meets the conditions of the segment, and a bore. */
    @ParameterizedTest
    @MethodSource("schemes")
    void aDamBreakOverAStepReachesItsExactPlateaus(Numerics numerics) {
        double before = root(h -> flow(h) - above(h) * boreVelocity(above(h)), 0.9, 1.4);
        try (Simulation simulation = solved(numerics, 1.46184, 0.30873, 0.2, 1)) {
            assertThat(at(simulation, "depth", 4.4)).isCloseTo(before, within(2e-3));
            assertThat(at(simulation, "depth", 6.5)).isCloseTo(above(before), within(2e-3));
            assertThat(at(simulation, "hu", 6.5)).isCloseTo(flow(before), within(6e-3));
        }
    }

    /** The discharge behind the rarefaction. */
    private static double flow(double h) {
        return 2 * h * (Math.sqrt(GRAVITY * 1.46184) - Math.sqrt(GRAVITY * h));
    }

    /** The depth on the step; critical where none balances the depth below it. */
    private static double above(double h) {
        double q = flow(h);
        UnivariateFunction balance = d -> q * q * (1 / d - 1 / h) + GRAVITY * (d + h) / 2 * (d - h + 0.2);
        double critical = Math.cbrt(q * q / GRAVITY);
        return balance.value(critical) > 0 ? critical : root(balance, critical, h);
    }

    private static double boreVelocity(double h) {
        return (h - 0.30873) * Math.sqrt(GRAVITY / 2 * (1 / h + 1 / 0.30873));
    }

    private static double root(UnivariateFunction function, double from, double to) {
        return new BrentSolver(1e-12).solve(200, function, from, to);
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"MUSCL, 2, F_WAVE", "WENO, 3, OSHER", "CWENO, 4, ROE", "DG, 3, HLLEM"})
    void anEddyOverAMoundIsAsAccurateAsWithHydrostaticReconstruction(Method method, int order, FluxKind flux) {
        Numerics hydrostatic = Numerics.defaults(method, order, flux);
        for (int cells : new int[] {24, 48}) {
            assertThat(eddyError(hydrostatic.with(Fluxes.PATH), cells) / eddyError(hydrostatic, cells))
                    .isCloseTo(1, within(0.05));
        }
    }

    private static double eddyError(Numerics numerics, int cells) {
        Problem eddy = Problems.eddyOverMound(TestMeshes.TRIANGLES.torus(12, cells), 12);
        try (Simulation simulation = new Simulation(eddy, numerics, 1)) {
            simulation.advanceTo(0.3);
            return simulation.error("surface", Problems.eddySurface(12)).l1();
        }
    }
}
