package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.GRAVITY;
import static io.polyflux.simulation.Problems.ZERO;
import static io.polyflux.simulation.Problems.largest;
import static io.polyflux.simulation.Problems.least;
import static io.polyflux.simulation.Problems.values;
import static io.polyflux.simulation.Problems.walled;
import static io.polyflux.simulation.Problems.water;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.field.Field;
import io.polyflux.flux.Balance;
import io.polyflux.flux.FluxKind;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.water.ShallowWater;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each flux and balance at work on shores and cliffs. */
class WaterFluxesTest {
    private static final Field ISLAND_AND_CLIFF = (cell, x, y, t) ->
            795 + 8 * Math.exp(-(Math.pow(x - 35, 2) + Math.pow(y - 55, 2)) / 300) + (x - 0.3 * y > 70 ? 40 : 0);
    private static final Mesh MESH = TestMeshes.GRADED_MIXED.box(100, 100, 8, 8);
    private static final ShallowWater WATER = water(MESH, ISLAND_AND_CLIFF);

    static Stream<Numerics> everyFlux() {
        return Stream.concat(
                Fluxes.suiting(WATER, Balance.HYDROSTATIC).map(Fluxes::muscl),
                Fluxes.suiting(WATER, Balance.PATH_CONSERVATIVE)
                        .map(flux -> Fluxes.muscl(flux).with(Fluxes.PATH)));
    }

    /** The path-conservative fluxes take turns. */
    static Stream<Numerics> everyMethodAlongThePath() {
        FluxKind[] fluxes = {FluxKind.RUSANOV, FluxKind.ROE, FluxKind.OSHER, FluxKind.HLLEM, FluxKind.F_WAVE};
        return Stream.of(Method.values())
                .flatMap(method -> method.orders().stream()
                        .map(order -> Numerics.defaults(
                                        method, order, fluxes[(method.ordinal() + order) % fluxes.length])
                                .with(Fluxes.PATH)));
    }

    @ParameterizedTest
    @MethodSource("everyFlux")
    void aLakeStaysAtRest(Numerics numerics) {
        Problem lake = walled(MESH, WATER, WATER.stateFromSurface(Field.constant(800), ZERO, ZERO));
        try (Simulation simulation = new Simulation(lake, numerics, 1)) {
            assertThat(least(values(simulation, "depth"))).isZero();
            simulation.advanceTo(30);
            assertThat(largest(values(simulation, "velocity"))).isLessThan(1e-10);
        }
    }

    @ParameterizedTest
    @MethodSource("everyFlux")
    void aFloodOffACliffKeepsItsMassAndItsStep(Numerics numerics) {
        Field perched = (cell, x, y, t) -> x > 85 ? 838 : 0;
        try (Simulation simulation =
                new Simulation(walled(MESH, WATER, WATER.stateFromSurface(perched, ZERO, ZERO)), numerics, 1)) {
            // On average, no signal may be more than four times as fast as free fall from the cliff.
            double shortest = MESH.size(simulation.limitingCell()) / (4 * Math.sqrt(2 * GRAVITY * (838 - 795)));
            double most = 15 / shortest * (numerics.method() == Method.DG ? 2 * numerics.order() - 1 : 1);
            while (simulation.time() < 15) {
                simulation.step(15);
                assertThat((double) simulation.steps()).isLessThan(most);
            }
            assertThat(least(values(simulation, "depth"))).isNotNegative();
            assertThat(simulation.massError()).isLessThan(1e-12);
            assertThat(simulation.valueAt("depth", MESH.cellAt(5, 5).orElseThrow()))
                    .isGreaterThan(0.01);
        }
    }

    @Test
    void noiseOverAnUnevenBedDoesNotGrowIntoEddiesAlongThePath() {
        Mesh mesh = TestMeshes.TRIANGLES.box(100, 100, 7, 7);
        ShallowWater water =
                water(mesh, (cell, x, y, t) -> 1.1 * Math.sin(0.11 * x + 1) * Math.cos(0.13 * y + 0.02 * x));
        Field noise = (cell, x, y, t) -> 1 + 1e-9 * Math.sin(1000.0 * cell);
        Problem lake = walled(mesh, water, water.stateFromSurface(noise, ZERO, ZERO));
        try (Simulation simulation =
                new Simulation(lake, Fluxes.muscl(FluxKind.ROE).with(Fluxes.PATH), 1)) {
            while (simulation.steps() < 1000) {
                simulation.step(Double.POSITIVE_INFINITY);
            }
            assertThat(largest(values(simulation, "velocity"))).isLessThan(1e-9);
        }
    }

    @Tag("validation")
    @ParameterizedTest
    @MethodSource("everyMethodAlongThePath")
    void everyMethodDoesBothAlongThePath(Numerics numerics) {
        aLakeStaysAtRest(numerics);
        aFloodOffACliffKeepsItsMassAndItsStep(numerics);
    }
}
