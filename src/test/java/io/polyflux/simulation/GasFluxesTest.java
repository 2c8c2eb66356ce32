package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.AIR;
import static io.polyflux.simulation.Problems.ZERO;
import static io.polyflux.simulation.Problems.enclosed;
import static io.polyflux.simulation.Problems.jump;
import static io.polyflux.simulation.Problems.largestDifference;
import static io.polyflux.simulation.Problems.least;
import static io.polyflux.simulation.Problems.values;
import static io.polyflux.simulation.Problems.walled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.field.Field;
import io.polyflux.flux.Balance;
import io.polyflux.flux.EntropyFix;
import io.polyflux.flux.FluxKind;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.Periodic;
import io.polyflux.physics.Outflow;
import io.polyflux.physics.StateField;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each flux at work on a gas. */
class GasFluxesTest {
    private static final StateField SOD = AIR.state(jump(0.5, 1, 0.125), ZERO, ZERO, jump(0.5, 1, 0.1));

    static Stream<FluxKind> damped() {
        return Fluxes.suiting(AIR, Balance.HYDROSTATIC).filter(flux -> flux != FluxKind.CENTRAL);
    }

    private static double at(Simulation simulation, Mesh mesh, String component, double x) {
        return simulation.valueAt(component, mesh.cellAt(x, 0.011).orElseThrow());
    }

    /** From Toro's table 4.3. */
    private static void assertSodsPlateau(Numerics numerics) {
        Mesh mesh = TestMeshes.GRADED_MIXED.box(1, 0.04, 40, 2);
        try (Simulation simulation = new Simulation(walled(mesh, AIR, SOD), numerics, 1)) {
            simulation.advanceTo(0.2);
            // Lax-Wendroff rings all over the plateau, so one cell would show only its phase.
            DoubleStream places = numerics.flux() == FluxKind.LAX_WENDROFF
                    ? DoubleStream.of(0.6, 0.625, 0.65, 0.675, 0.7)
                    : DoubleStream.of(0.65);
            assertThat(places.map(x -> at(simulation, mesh, "pressure", x))
                            .average()
                            .orElseThrow())
                    .isCloseTo(0.30313, within(0.01));
            assertThat(simulation.massError()).isLessThan(1e-13);
            assertThat(simulation.retries()).isLessThan(5);
        }
    }

    @ParameterizedTest
    @MethodSource("damped")
    void sodReachesItsStarPressure(FluxKind flux) {
        assertSodsPlateau(Fluxes.muscl(flux));
    }

    @ParameterizedTest
    @MethodSource("damped")
    void aVacuumStaysPositive(FluxKind flux) {
        Mesh mesh = TestMeshes.GRADED_MIXED.box(1, 0.04, 30, 2);
        StateField apart = AIR.state(Field.constant(1), jump(0.5, -20, 20), ZERO, Field.constant(0.4));
        try (Simulation simulation = new Simulation(enclosed(mesh, AIR, apart, new Outflow()), Fluxes.muscl(flux), 1)) {
            simulation.advanceTo(0.02);
            assertThat(least(values(simulation, "pressure"))).isPositive();
            assertThat(at(simulation, mesh, "density", 0.5)).isBetween(0.0, 0.02);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"HLLC", "HLLEM", "ROE", "F_WAVE", "OSHER", "GODUNOV"})
    void aRestingContactIsKept(FluxKind flux) {
        Mesh mesh = TestMeshes.GRADED_MIXED.box(1, 1, 6, 6);
        StateField contact = AIR.state((cell, x, y, t) -> cell % 3 == 0 ? 10 : 1, ZERO, ZERO, Field.constant(1));
        try (Simulation simulation = new Simulation(walled(mesh, AIR, contact), Fluxes.muscl(flux), 1)) {
            double[] before = values(simulation, "density");
            simulation.advanceTo(1);
            assertThat(largestDifference(before, values(simulation, "density"))).isLessThan(1e-12);
        }
    }

    /**
     * A standing shock of Mach 2, run backwards, meets the jump conditions but must open into a fan. Across the two
     * cells beside its middle, that fan's density falls by 0.02.
     */
    @ParameterizedTest
    @EnumSource
    void aTransonicRarefactionOpensOnlyWithAnEntropyFix(EntropyFix fix) {
        Mesh mesh = TestMeshes.QUADS.box(1, 1, 200, 1);
        double fast = 2 * Math.sqrt(1.4);
        StateField backwards = AIR.state(jump(0.5, 8.0 / 3, 1), jump(0.5, fast * 3 / 8, fast), ZERO, jump(0.5, 4.5, 1));
        Numerics roe = Fluxes.firstOrder(FluxKind.ROE).with(Fluxes.fixedBy(fix));
        try (Simulation simulation = new Simulation(enclosed(mesh, AIR, backwards, new Outflow()), roe, 1)) {
            simulation.advanceTo(0.3);
            double drop = at(simulation, mesh, "density", 0.499) - at(simulation, mesh, "density", 0.501);
            if (fix == EntropyFix.NONE) {
                assertThat(drop).isCloseTo(5.0 / 3, within(1e-9));
            } else {
                assertThat(drop).isBetween(0.0, 0.08);
            }
        }
    }

    /** Cells that are long in y make the mesh one-dimensional. */
    @Test
    void laxWendroffAloneIsOfSecondOrderInOneDimension() {
        assertThat(Math.log(waveError(40) / waveError(80)) / Math.log(2)).isCloseTo(2, within(0.1));
    }

    private static double waveError(int cells) {
        Mesh mesh = Periodic.join(TestMeshes.QUADS.box(1, 100, cells, 1), "left", "right");
        Field wave = (cell, x, y, t) -> 1 + 0.1 * Math.sin(2 * Math.PI * (x - t));
        Problem problem = walled(mesh, AIR, AIR.state(wave, Field.constant(1), ZERO, Field.constant(1)));
        try (Simulation simulation = new Simulation(problem, Fluxes.firstOrder(FluxKind.LAX_WENDROFF), 1)) {
            while (simulation.time() < 1) {
                simulation.step(Double.POSITIVE_INFINITY);
            }
            return simulation.error("density", wave).l1();
        }
    }

    @Test
    void shortStepsBeforeFramesDoNotSmearLaxFriedrichs() {
        Problem sod = walled(TestMeshes.QUADS.box(1, 0.02, 50, 1), AIR, SOD);
        Numerics numerics = Fluxes.firstOrder(FluxKind.LAX_FRIEDRICHS);
        try (Simulation simulation = new Simulation(sod, numerics, 1)) {
            double[] before = values(simulation, "density");
            simulation.advanceTo(1e-9);
            assertThat(largestDifference(before, values(simulation, "density"))).isLessThan(1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LAX_FRIEDRICHS", "LAX_WENDROFF", "FORCE", "STEGER_WARMING"})
    void noiseDecaysAtTheDefaultStepWhereTheViscosityIsNotUpwinds(FluxKind flux) {
        Field noise = (cell, x, y, t) -> 1 + 1e-6 * Math.sin(1000.0 * cell);
        for (Mesh mesh : new Mesh[] {TestMeshes.GRADED_MIXED.box(1, 1, 4, 4), TestMeshes.QUADS.box(1, 20, 8, 2)}) {
            Problem problem = walled(mesh, AIR, AIR.state(Field.constant(1), ZERO, ZERO, noise));
            for (Method method : new Method[] {Method.FIRST_ORDER, Method.MUSCL, Method.DG}) {
                try (Simulation simulation = new Simulation(
                        problem, Numerics.defaults(method, method.orders().get(0), flux), 1)) {
                    while (simulation.steps() < 100) {
                        simulation.step(Double.POSITIVE_INFINITY);
                    }
                    assertThat(Problems.largest(values(simulation, "velocity")))
                            .as(method.key())
                            .isLessThan(2e-6);
                }
            }
        }
    }
}
