package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.GRAVITY;
import static io.polyflux.simulation.Problems.ZERO;
import static io.polyflux.simulation.Problems.enclosed;
import static io.polyflux.simulation.Problems.integral;
import static io.polyflux.simulation.Problems.jump;
import static io.polyflux.simulation.Problems.largest;
import static io.polyflux.simulation.Problems.largestDifference;
import static io.polyflux.simulation.Problems.least;
import static io.polyflux.simulation.Problems.values;
import static io.polyflux.simulation.Problems.walled;
import static io.polyflux.simulation.Problems.water;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.GivenState;
import io.polyflux.physics.Outflow;
import io.polyflux.physics.StateField;
import io.polyflux.physics.Wall;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.time.StepperKind;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every method must do for shallow water. */
class WaterSuiteTest {
    private static final Field ISLAND_AND_CLIFF = (cell, x, y, t) ->
            795 + 8 * Math.exp(-(Math.pow(x - 35, 2) + Math.pow(y - 55, 2)) / 300) + (x - 0.3 * y > 70 ? 40 : 0);

    @OnEveryMesh
    void aLakeHighAboveTheDatumStaysAtRest(Numerics numerics, TestMeshes kind) {
        Mesh mesh = kind.box(100, 100, 16, 16);
        ShallowWater water = water(mesh, ISLAND_AND_CLIFF);
        Problem lake = walled(mesh, water, water.stateFromSurface(Field.constant(800), ZERO, ZERO));
        try (Simulation simulation = new Simulation(lake, numerics, 1)) {
            double[] before = values(simulation, "depth");
            assertThat(least(before)).isZero();
            simulation.advanceTo(60);
            assertThat(largestDifference(before, values(simulation, "depth"))).isLessThan(1e-10);
            assertThat(largest(values(simulation, "velocity"))).isLessThan(1e-10);
        }
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"2, GRADED_MIXED, 12", "3, TRIANGLES, 12", "4, TRIANGLES, 8", "4, QUADS, 8", "5, POLYGONS, 8"})
    void wavesThatACliffReflectsDoNotGrowUnderAder(int order, TestMeshes kind, int boxes) {
        Mesh mesh = kind.box(100, 100, boxes, boxes);
        ShallowWater water = water(mesh, ISLAND_AND_CLIFF);
        Problem lake = walled(mesh, water, water.stateFromSurface(Field.constant(800), ZERO, ZERO));
        Numerics numerics = Numerics.defaults(Method.DG, order).with(StepperKind.ADER);
        try (Simulation simulation = new Simulation(lake, numerics, 1)) {
            while (simulation.steps() < 3000) {
                simulation.step(Double.POSITIVE_INFINITY);
            }
            assertThat(largest(values(simulation, "velocity"))).isLessThan(1e-10);
        }
    }

    @OnEveryMesh
    void aFloodOffACliffKeepsItsMassAndNeverGoesNegative(Numerics numerics, TestMeshes kind) {
        Mesh mesh = kind.box(100, 100, 16, 16);
        ShallowWater water = water(mesh, ISLAND_AND_CLIFF);
        Field perched = (cell, x, y, t) -> x > 85 ? 838 : 0;
        try (Simulation simulation =
                new Simulation(walled(mesh, water, water.stateFromSurface(perched, ZERO, ZERO)), numerics, 1)) {
            double volume = integral(mesh, values(simulation, "depth"));
            while (simulation.time() < 15) {
                simulation.step(15);
                assertThat(least(values(simulation, "depth"))).isNotNegative();
            }
            assertThat(integral(mesh, values(simulation, "depth")) / volume).isCloseTo(1, within(1e-12));
            assertThat(simulation.valueAt("depth", mesh.cellAt(5, 5).orElseThrow()))
                    .isGreaterThan(0.01);
            double freeFall = Math.sqrt(2 * GRAVITY * (838 - 795));
            assertThat(largest(values(simulation, "velocity"))).isLessThan(2 * freeFall);
        }
    }

    @WithEveryScheme
    void aDamBreakOnADryBedFollowsRitter(Numerics numerics) {
        Mesh mesh = TestMeshes.TRIANGLES.box(20, 0.4, 200, 4);
        ShallowWater water = water(mesh, ZERO);
        double c = Math.sqrt(GRAVITY);
        Field ritter = (cell, x, y, t) -> Math.pow(Math.max(0, Math.min(1, (2 - (x - 8) / (c * t)) / 3)), 2);
        try (Simulation simulation =
                new Simulation(walled(mesh, water, water.stateFromDepth(jump(8, 1, 0), ZERO, ZERO)), numerics, 1)) {
            simulation.advanceTo(1.5);
            assertThat(simulation.error("depth", ritter).l1()).isLessThan(numerics.order() == 1 ? 8e-3 : 2e-3);
        }
    }

    /** High orders see the boundary from one side only, which is where they would turn unstable. */
    @WithEveryScheme
    void ripplesDieAwayAtEveryKindOfBoundary(Numerics numerics) {
        Mesh mesh = TestMeshes.GRADED_MIXED.box(1, 1, 10, 10);
        ShallowWater water = water(mesh, ZERO);
        Field rippled = (cell, x, y, t) -> 1 + 1e-6 * Math.sin(1000.0 * cell);
        StateField still = water.stateFromDepth(Field.constant(1), ZERO, ZERO);
        for (BoundaryCondition boundary : List.of(new Wall(), new Outflow(), new GivenState(still))) {
            Problem problem = enclosed(mesh, water, water.stateFromDepth(rippled, ZERO, ZERO), boundary);
            try (Simulation simulation = new Simulation(problem, numerics, 1)) {
                simulation.advanceTo(4);
                assertThat(largest(values(simulation, "velocity")))
                        .as("%s", boundary)
                        .isLessThan(1e-6 * Math.sqrt(GRAVITY));
            }
        }
    }
}
