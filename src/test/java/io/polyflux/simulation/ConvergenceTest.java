package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.AIR;
import static io.polyflux.simulation.Problems.eddyOverMound;
import static io.polyflux.simulation.Problems.eddySurface;
import static io.polyflux.simulation.Problems.enclosed;
import static io.polyflux.simulation.Problems.vortex;
import static io.polyflux.simulation.Problems.vortexDensity;
import static io.polyflux.simulation.Problems.vortexState;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.field.Field;
import io.polyflux.flux.FluxKind;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.GivenState;
import io.polyflux.scheme.Limiter;
import io.polyflux.time.StepperKind;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Observed orders against exact smooth solutions. */
class ConvergenceTest {

    private static double order(IntFunction<Problem> problem, Numerics numerics, String component, Field exact) {
        return Math.log(error(problem.apply(40), numerics, component, exact, 1)
                        / error(problem.apply(80), numerics, component, exact, 1))
                / Math.log(2);
    }

    private static double error(Problem problem, Numerics numerics, String component, Field exact, double end) {
        try (Simulation simulation = new Simulation(problem, numerics, 2)) {
            simulation.advanceTo(end);
            return simulation.error(component, exact).l1();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theVortexIsSecondOrderByDefault(TestMeshes kind) {
        assertThat(order(n -> vortex(kind.torus(10, n), 10), Schemes.DEFAULT, "density", vortexDensity(10)))
                .isGreaterThan(1.8);
    }

    @ParameterizedTest
    @EnumSource
    void waterOverAMoundIsSecondOrderByDefault(TestMeshes kind) {
        assertThat(order(n -> eddyOverMound(kind.torus(10, n), 10), Schemes.DEFAULT, "surface", eddySurface(10)))
                .isGreaterThan(1.8);
    }

    @ParameterizedTest
    @EnumSource(names = {"HANCOCK", "SSPRK2", "SSPRK3"})
    void aVortexEntersThroughAGivenStateAtSecondOrder(StepperKind stepper) {
        IntFunction<Problem> window = n -> enclosed(
                TestMeshes.TRIANGLES.box(5.5, 5.5, n / 2, n / 2),
                AIR,
                vortexState(10),
                new GivenState(vortexState(10)));
        Numerics numerics = Schemes.muscl(FluxKind.HLLC, Limiter.VENKATAKRISHNAN, stepper);
        assertThat(order(window, numerics, "density", vortexDensity(10))).isGreaterThan(1.8);
    }

    static Stream<Arguments> wenoOnThreeMeshes() {
        return Schemes.weno()
                .flatMap(numerics -> Stream.of(TestMeshes.TRIANGLES, TestMeshes.POLYGONS, TestMeshes.GRADED_MIXED)
                        .map(kind -> Arguments.of(numerics, kind)));
    }

    /** A few steps only: the quick version of the table in docs/accuracy.md. */
    @ParameterizedTest
    @MethodSource("wenoOnThreeMeshes")
    void wenoKeepsItsOrderWithTheWeightsOn(Numerics numerics, TestMeshes kind) {
        // Fifth order needs finer cells to show; on irregular meshes, second order needs the flow to cross a few.
        int n = (kind == TestMeshes.POLYGONS ? 3 : 2) * (numerics.order() == 5 ? 32 : 24);
        double end = numerics.order() == 2 ? 1 : 0.1;
        double[][] errors = new double[2][2];
        for (int level = 0; level < 2; level++) {
            Mesh mesh = kind.torus(12, n + level * n / 2);
            errors[0][level] = error(vortex(mesh, 12), numerics, "density", vortexDensity(12), end);
            errors[1][level] = error(eddyOverMound(mesh, 12), numerics, "surface", eddySurface(12), end / 2);
        }
        for (double[] pair : errors) {
            assertThat(Math.log(pair[0] / pair[1]) / Math.log(1.5)).isGreaterThan(numerics.order() - 0.3);
        }
    }

    @Test
    void firstOrderIsFirstOrder() {
        Numerics numerics = Numerics.defaults(Method.FIRST_ORDER);
        assertThat(order(n -> vortex(TestMeshes.TRIANGLES.torus(10, n), 10), numerics, "density", vortexDensity(10)))
                .isBetween(0.8, 1.2);
    }
}
