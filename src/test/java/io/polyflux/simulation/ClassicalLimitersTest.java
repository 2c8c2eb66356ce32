package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.AIR;
import static io.polyflux.simulation.Problems.ZERO;
import static io.polyflux.simulation.Problems.largest;
import static io.polyflux.simulation.Problems.largestDifference;
import static io.polyflux.simulation.Problems.least;
import static io.polyflux.simulation.Problems.values;
import static io.polyflux.simulation.Problems.vortex;
import static io.polyflux.simulation.Problems.vortexDensity;
import static io.polyflux.simulation.Problems.walled;
import static io.polyflux.simulation.Problems.water;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.field.Field;
import io.polyflux.flux.FluxKind;
import io.polyflux.kernel.Kernels;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.Periodic;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.scheme.Limiter;
import io.polyflux.time.StepperKind;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ClassicalLimitersTest {

    private static final Field ONE = Field.constant(1);

    static Stream<Limiter> limiters() {
        return Stream.of(Limiter.MINMOD, Limiter.VAN_LEER, Limiter.MC, Limiter.SUPERBEE);
    }

    private static double textbook(Limiter limiter, double theta) {
        return switch (limiter) {
            case MINMOD -> Math.max(0, Math.min(1, theta));
            case VAN_LEER -> (theta + Math.abs(theta)) / (1 + Math.abs(theta));
            case MC -> Math.max(0, Math.min((1 + theta) / 2, Math.min(2, 2 * theta)));
            default -> Math.max(0, Math.max(Math.min(1, 2 * theta), Math.min(2, theta)));
        };
    }

    /** With uniform pressure and velocity, the density obeys the advection equation and HLLC is its upwind flux. */
    @ParameterizedTest
    @MethodSource("limiters")
    void aStepOnAUniformStripIsTheTextbookScheme(Limiter limiter) {
        int n = 120;
        double courant = 0.1;
        double[] before = new Random(5).doubles(n, 1, 2).toArray();
        Arrays.sort(before, 0, n / 2);
        double[] flux = new double[n];
        Arrays.setAll(flux, i -> {
            double ahead = before[(i + 1) % n] - before[i];
            double theta = (before[i] - before[(i + n - 1) % n]) / ahead;
            return before[i] + (1 - courant) / 2 * textbook(limiter, theta) * ahead;
        });
        double[] expected = new double[n];
        Arrays.setAll(expected, i -> before[i] - courant * (flux[i] - flux[(i + n - 1) % n]));

        Mesh strip = Periodic.join(TestMeshes.QUADS.box(n, 1, n, 1), "left", "right");
        Problem problem = walled(strip, AIR, AIR.state((cell, x, y, t) -> before[cell], ONE, ZERO, ONE));
        try (Simulation simulation = new Simulation(problem, Schemes.DEFAULT.with(limiter), 1)) {
            simulation.step(courant);
            assertThat(simulation.time()).isEqualTo(courant);
            assertThat(largestDifference(values(simulation, "density"), expected))
                    .isLessThan(1e-13);
        }
    }

    @ParameterizedTest
    @MethodSource("limiters")
    void aCarriedDiscGainsNoNewExtrema(Limiter limiter) {
        Field disc = (cell, x, y, t) -> Math.hypot(x - 5, y - 5) < 2.5 ? 2 : 1;
        Numerics numerics = Schemes.muscl(FluxKind.HLLC, limiter, StepperKind.SSPRK2);
        for (TestMeshes kind : TestMeshes.values()) {
            Problem problem = walled(kind.torus(10, 12), AIR, AIR.state(disc, ONE, Field.constant(0.4), ONE));
            try (Simulation simulation = new Simulation(problem, numerics, 1)) {
                simulation.advanceTo(1);
                double[] density = values(simulation, "density");
                assertThat(least(density)).as("%s", kind).isGreaterThan(1 - 1e-12);
                assertThat(largest(density)).as("%s", kind).isBetween(1.9, 2 + 1e-12);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("limiters")
    void aLakeWithAnIslandStaysAtRest(Limiter limiter) {
        assertThat(largest(flood(limiter, 1, Placement.NONE, Kernels.best(), "velocity")))
                .isLessThan(1e-12);
    }

    @ParameterizedTest
    @MethodSource("limiters")
    void neitherTheKernelsNorTheFrameMatter(Limiter limiter) {
        double[] depth = flood(limiter, 2, Placement.NONE, Kernels.SCALAR, "depth");
        assertThat(flood(limiter, 2, Placement.NONE, Kernels.SIMD, "depth")).isEqualTo(depth);
        assertThat(largestDifference(flood(limiter, 2, new Placement(1, 0.6, 0, 0), Kernels.SCALAR, "depth"), depth))
                .isLessThan(1e-10);
    }

    private static double[] flood(
            Limiter limiter, double level, Placement placement, Kernels kernels, String quantity) {
        Mesh mesh = TestMeshes.placed(TestMeshes.GRADED_MIXED.box(10, 10, 10, 10), placement);
        ShallowWater water = water(mesh, placement.field((x, y) -> 1.5 * Math.exp(-Math.hypot(x - 6, y - 5) / 2)))
                .withManning(Field.constant(0.03));
        Field surface = placement.field((x, y) -> x + 0.3 * y < 4.1 ? level : 1);
        Problem problem = walled(mesh, water, water.stateFromSurface(surface, ZERO, ZERO));
        Numerics numerics = Schemes.muscl(FluxKind.HLL, limiter, StepperKind.HANCOCK);
        try (Simulation simulation = new Simulation(problem, numerics, 1, kernels)) {
            simulation.advanceTo(0.4);
            return values(simulation, quantity);
        }
    }

    /** Minmod and superbee have a kink where the data are linear, and fall short of second order on these meshes. */
    @Tag("validation")
    @ParameterizedTest
    @MethodSource("limiters")
    void theVortexConvergesAtItsOrder(Limiter limiter) {
        for (TestMeshes kind : TestMeshes.values()) {
            double order = Math.log(vortexError(limiter, kind, 40) / vortexError(limiter, kind, 80)) / Math.log(2);
            double least = limiter == Limiter.SUPERBEE
                    ? 1.3
                    : limiter == Limiter.MINMOD && kind == TestMeshes.GRADED_MIXED ? 1.55 : 1.8;
            assertThat(order).as("%s", kind).isGreaterThan(least);
        }
    }

    private static double vortexError(Limiter limiter, TestMeshes kind, int n) {
        try (Simulation simulation = new Simulation(vortex(kind.torus(10, n), 10), Schemes.DEFAULT.with(limiter), 1)) {
            simulation.advanceTo(1);
            return simulation.error("density", vortexDensity(10)).l1();
        }
    }
}
