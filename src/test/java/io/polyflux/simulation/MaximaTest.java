package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.GRAVITY;
import static io.polyflux.simulation.Problems.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.polyflux.field.Field;
import io.polyflux.kernel.Kernels;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.scheme.Limiter;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MaximaTest {
    private static final double WET = 0.05;
    private static final double CELERITY = Math.sqrt(GRAVITY);

    private final Mesh channel = TestMeshes.QUADS.box(20, 0.1, 400, 2);

    /** A dam at x = 5 holds a depth of 1, on a flat bed at level 2. */
    private static Problem damBreak(Mesh mesh, double downstream) {
        ShallowWater water = Problems.water(mesh, Field.constant(2));
        return Problems.walled(mesh, water, water.stateFromDepth(Problems.jump(5, 1, downstream), ZERO, ZERO));
    }

    private int cellAt(double x) {
        return channel.cellAt(x + 0.01, 0.01).orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aDryBedFloodsAsRitterSays(Method method) {
        // DG's default limiter lets the head of the rarefaction overshoot by 0.3%, and the maxima would rightly keep
        // that.
        Numerics numerics =
                method == Method.DG ? Numerics.defaults(method).with(Limiter.MINMOD) : Numerics.defaults(method);
        try (Simulation simulation = new Simulation(damBreak(channel, 0), numerics, 1)) {
            Maxima maxima = simulation.trackMaxima(WET);
            simulation.advanceTo(1.5);

            // Water of depth h travels at 2 c - 3 sqrt(g h), and its own speed is 2 c - 2 sqrt(g h).
            double edge = Math.sqrt(GRAVITY * WET);
            int flooded = cellAt(9);
            assertThat(maxima.arrivalTime(flooded)).isCloseTo(4.025 / (2 * CELERITY - 3 * edge), withinPercentage(4));
            assertThat(maxima.speed(flooded)).isCloseTo(2 * (CELERITY - edge), withinPercentage(7));
            assertThat(maxima.depth(flooded))
                    .isCloseTo(Math.pow(2 - 4.025 / 1.5 / CELERITY, 2) / 9, withinPercentage(3));
            assertThat(maxima.surface(flooded)).isEqualTo(2 + maxima.depth(flooded));

            int drained = cellAt(4);
            assertThat(maxima.depth(drained)).isCloseTo(1, within(1e-3));
            assertThat(maxima.arrivalTime(drained)).isNaN();

            int underAFilm = cellAt(12);
            assertThat(maxima.depth(underAFilm)).isStrictlyBetween(1e-3, WET);
            assertThat(maxima.speed(underAFilm)).isZero();
            assertThat(maxima.surface(underAFilm)).isNaN();
            assertThat(maxima.arrivalTime(underAFilm)).isNaN();
        }
    }

    @Test
    void whatArrivesOnAWetBedIsStokersBore() {
        try (Simulation simulation = new Simulation(damBreak(channel, 0.2), Schemes.DEFAULT, 1)) {
            Maxima maxima = simulation.trackMaxima(WET);
            simulation.advanceTo(1.5);
            double middle = 0.507871434457;
            double boreSpeed = 2 * (CELERITY - Math.sqrt(GRAVITY * middle)) * middle / (middle - 0.2);
            assertThat(maxima.arrivalTime(cellAt(9))).isCloseTo(4.025 / boreSpeed, withinPercentage(2));
            assertThat(maxima.arrivalTime(cellAt(12))).isNaN();
            assertThat(maxima.surface(cellAt(12))).isCloseTo(2.2, within(1e-12));
        }
    }

    @Test
    void neitherThreadsNorKernelsChangeABit() {
        Mesh mesh = TestMeshes.GRADED_MIXED.box(10, 3, 51, 21);
        assertThat(allMaxima(mesh, 2, Kernels.SIMD)).isEqualTo(allMaxima(mesh, 1, Kernels.SCALAR));
    }

    private static double[] allMaxima(Mesh mesh, int threads, Kernels kernels) {
        try (Simulation simulation = new Simulation(damBreak(mesh, 0), Schemes.DEFAULT, threads, kernels)) {
            Maxima maxima = simulation.trackMaxima(WET);
            simulation.advanceTo(0.3);
            return IntStream.range(0, mesh.cellCount())
                    .boxed()
                    .flatMapToDouble(
                            cell -> DoubleStream.of(maxima.depth(cell), maxima.speed(cell), maxima.arrivalTime(cell)))
                    .toArray();
        }
    }
}
