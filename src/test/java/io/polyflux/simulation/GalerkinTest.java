package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.AIR;
import static io.polyflux.simulation.Problems.ZERO;
import static io.polyflux.simulation.Problems.jump;
import static io.polyflux.simulation.Problems.largest;
import static io.polyflux.simulation.Problems.largestDifference;
import static io.polyflux.simulation.Problems.values;
import static io.polyflux.simulation.Problems.vortex;
import static io.polyflux.simulation.Problems.vortexDensity;
import static io.polyflux.simulation.Problems.walled;
import static io.polyflux.simulation.Problems.water;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.field.Field;
import io.polyflux.flux.FluxKind;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshBuilder;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.scheme.Limiter;
import io.polyflux.time.StepperKind;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What DG must do beyond the shared suites. */
class GalerkinTest {
    private static Numerics dg(int order) {
        return Numerics.defaults(Method.DG, order);
    }

    private static Numerics withConstant(Numerics numerics, double constant) {
        return numerics.with(new DgOptions(OptionalDouble.of(constant), true));
    }

    private static double error(Problem problem, Numerics numerics, double end, Field density) {
        try (Simulation simulation = new Simulation(problem, numerics, 1)) {
            simulation.advanceTo(end);
            return simulation.error("density", density).l2Pointwise();
        }
    }

    private static Simulation sod(Numerics numerics, double strength) {
        Mesh mesh = TestMeshes.QUADS.box(1, 0.01, 100, 1);
        Field high = jump(0.5, 1 + strength, 1);
        Simulation simulation = new Simulation(walled(mesh, AIR, AIR.state(high, ZERO, ZERO, high)), numerics, 1);
        simulation.advanceTo(0.2);
        return simulation;
    }

    @ParameterizedTest
    @CsvSource({"2, TRIANGLES, 24", "2, POLYGONS, 32", "3, QUADS, 20", "4, GRADED_MIXED, 16", "5, TRIANGLES, 12"})
    void theDefaultLimiterSparesACoarseVortex(int order, TestMeshes kind, int n) {
        Problem vortex = vortex(kind.torus(10, n), 10);
        assertThat(error(vortex, dg(order), 1, vortexDensity(10)))
                .isLessThan(2 * error(vortex, dg(order).with(Limiter.NONE), 1, vortexDensity(10)));
    }

    /** At these crests every variable is level at once, which is what M is for. */
    @Test
    void theDefaultLimiterSparesCrestsThatMinmodClips() {
        Field wave = (cell, x, y, t) -> 1 + 0.2 * Math.sin(2 * Math.PI * (x + y - 2 * t));
        Field one = Field.constant(1);
        Problem problem = walled(TestMeshes.TRIANGLES.torus(1, 16), AIR, AIR.state(wave, one, one, one));
        double unlimited = error(problem, dg(2).with(Limiter.NONE), 0.3, wave);
        assertThat(error(problem, dg(2), 0.3, wave)).isLessThan(1.2 * unlimited);
        assertThat(error(problem, dg(2).with(Limiter.MINMOD), 0.3, wave)).isGreaterThan(2 * unlimited);
    }

    @Test
    void theConstantSpansMinmodAndNoLimiter() {
        try (Simulation minmod = sod(dg(3).with(Limiter.MINMOD), 1);
                Simulation zero = sod(withConstant(dg(3), 0), 1);
                Simulation none = sod(dg(3).with(Limiter.NONE), 1);
                Simulation huge = sod(withConstant(dg(3), 1e9), 1)) {
            assertThat(values(zero, "density")).isEqualTo(values(minmod, "density"));
            assertThat(largestDifference(values(huge, "density"), values(none, "density")))
                    .isLessThan(1e-12);
            assertThat(largestDifference(values(minmod, "density"), values(none, "density")))
                    .isGreaterThan(1e-3);
        }
    }

    @Test
    void marksShowTheShockAndNotTheGasAtRest() {
        try (Simulation simulation = sod(dg(3), 1)) {
            double[] marks = simulation.snapshot().limited().orElseThrow();
            // The shock runs at 1.37.
            assertThat(Arrays.copyOfRange(marks, 74, 80)).contains(1);
            assertThat(Arrays.copyOfRange(marks, 0, 15)).containsOnly(0);
            assertThat(Arrays.copyOfRange(marks, 88, 100)).containsOnly(0);
        }
    }

    @ParameterizedTest
    @MethodSource("withAndWithoutAder")
    void theWholeStableStepIsStableOnSlivers(Numerics numerics) {
        Numerics bold = new Numerics(
                Method.DG,
                numerics.order(),
                FluxKind.RUSANOV,
                Limiter.NONE,
                numerics.variables(),
                numerics.stepper(),
                1);
        Field noisy = (cell, x, y, t) -> 1 + 1e-8 * Math.sin(1000.0 * cell + x);
        for (TestMeshes kind : TestMeshes.values()) {
            Problem problem = walled(kind.box(10, 0.1, 4, 4), AIR, AIR.state(Field.constant(1), ZERO, ZERO, noisy));
            try (Simulation simulation = new Simulation(problem, bold, 1)) {
                while (simulation.steps() < 300) {
                    simulation.step(Double.POSITIVE_INFINITY);
                }
                assertThat(largest(values(simulation, "velocity")))
                        .as("%s", kind)
                        .isLessThan(2e-8);
            }
        }
    }

    static Stream<Numerics> withAndWithoutAder() {
        return Schemes.dg().flatMap(numerics -> Stream.of(numerics, numerics.with(StepperKind.ADER)));
    }

    /** A ring of 12 straight edges, which are bent into circles, around 12 by 2 cells. */
    private static Mesh ring() {
        MeshBuilder builder = new MeshBuilder("ring");
        for (int node = 0; node < 36; node++) {
            double angle = Math.PI / 6 * (node % 12);
            builder.addNode(node, (2 + node / 12) * Math.cos(angle), (2 + node / 12) * Math.sin(angle), 0);
        }
        for (int cell = 0; cell < 24; cell++) {
            int next = cell / 12 * 12 + (cell + 1) % 12;
            builder.addCell(cell, cell, cell + 12, next + 12, next);
        }
        return builder.build();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void restIsKeptBetweenCurvedWalls(int order) {
        Mesh mesh = ring();
        ShallowWater water = water(mesh, (cell, x, y, t) -> 0.3 * Math.sin(x) * y);
        Field one = Field.constant(1);
        for (Problem still : List.of(
                walled(mesh, AIR, AIR.state(one, ZERO, ZERO, one)),
                walled(mesh, water, water.stateFromSurface(one, ZERO, ZERO)))) {
            try (Simulation simulation = new Simulation(still, dg(order).with(FluxKind.HLL), 1)) {
                simulation.advanceTo(3);
                assertThat(simulation.notes()).singleElement().asString().contains("24 edges");
                assertThat(largest(values(simulation, "velocity"))).isLessThan(1e-12);
            }
        }
    }
}
