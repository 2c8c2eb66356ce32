package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.AIR;
import static io.polyflux.simulation.Problems.GRAVITY;
import static io.polyflux.simulation.Problems.values;
import static io.polyflux.simulation.Problems.walled;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.field.Field;
import io.polyflux.kernel.Kernels;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Partition;
import io.polyflux.physics.water.ShallowWater;
import java.util.List;
import java.util.stream.IntStream;

/** What must not change a result: threads and kernels not at all, frames and units only by round-off. */
class InvarianceSuiteTest {
    /** Enough for the jumps to cross several cells, at any number of stages a step. */
    private static final int STAGES = 30;

    /** A result, in the units of the original problem. */
    private record Result(double time, List<Double> first, List<Double> second) {
        double distance(Result other) {
            return Math.max(distance(first, other.first), distance(second, other.second));
        }

        private static double distance(List<Double> a, List<Double> b) {
            return IntStream.range(0, a.size())
                    .mapToDouble(i -> Math.abs(a.get(i) - b.get(i)))
                    .max()
                    .orElseThrow();
        }
    }

    /** A dam break onto a beach, and an explosion: both with jumps, so that the limiters work. */
    private enum Flow {
        WATER,
        GAS;

        /** Time keeps its unit, so speeds scale like lengths. */
        Result solve(Mesh original, Placement at, double datum, Numerics numerics, int threads, Kernels kernels) {
            Mesh mesh = TestMeshes.placed(original, at);
            double k = at.scale();
            Field inside = at.field((x, y) -> Math.hypot(x - 4.1, y - 5.3) < 1.7 ? 1 : 0);
            Field u = Field.constant(0.3 * k * Math.cos(at.angle()));
            Field v = Field.constant(0.3 * k * Math.sin(at.angle()));
            Field bed = at.field((x, y) -> datum + k * (0.08 * x + 0.1 * Math.sin(x + y)));
            ShallowWater water = new ShallowWater(GRAVITY * k, ShallowWater.defaultDryDepth(mesh.extent()), bed);
            Field surface = (cell, x, y, t) -> datum + k * (0.5 + inside.at(cell, x, y, t));
            Field density = (cell, x, y, t) -> 0.125 + inside.at(cell, x, y, t);
            Field pressure = (cell, x, y, t) -> k * k * (0.1 + inside.at(cell, x, y, t));
            Problem problem = this == WATER
                    ? walled(mesh, water, water.stateFromSurface(surface, u, v))
                    : walled(mesh, AIR, AIR.state(density, u, v, pressure));
            try (Simulation simulation = new Simulation(problem, numerics, threads, kernels)) {
                while (simulation.steps() * numerics.stepper().stages() < STAGES) {
                    simulation.step(Double.POSITIVE_INFINITY);
                }
                return this == WATER
                        ? new Result(
                                simulation.time(), sizes(simulation, "depth", k), sizes(simulation, "discharge", k * k))
                        : new Result(
                                simulation.time(), sizes(simulation, "density", 1), sizes(simulation, "velocity", k));
            }
        }

        Result solve(Mesh original, Placement at, double datum, Numerics numerics) {
            return solve(original, at, datum, numerics, 1, Kernels.SIMD);
        }

        private static List<Double> sizes(Simulation simulation, String quantity, double unit) {
            double[] values = Problems.values(simulation, quantity);
            boolean vector = quantity.equals("discharge") || quantity.equals("velocity");
            return IntStream.range(0, vector ? values.length / 3 : values.length)
                    .mapToObj(i -> (vector ? Math.hypot(values[3 * i], values[3 * i + 1]) : values[i]) / unit)
                    .toList();
        }
    }

    @WithEveryScheme
    void threadsAndKernelsGiveIdenticalBits(Numerics numerics) {
        Mesh mesh = TestMeshes.GRADED_MIXED.box(10, 10, 38, 38);
        assertThat(new Partition(mesh).patchCount()).isGreaterThan(3);
        for (Flow flow : Flow.values()) {
            Result one = flow.solve(mesh, Placement.NONE, 0, numerics);

            assertThat(flow.solve(mesh, Placement.NONE, 0, numerics, 3, Kernels.SCALAR))
                    .isEqualTo(one);
            assertThat(flow.solve(mesh, Placement.NONE, 0, numerics, 16, Kernels.SIMD))
                    .isEqualTo(one);
        }
    }

    @OnEveryMesh
    void framesAndUnitsChangeOnlyRoundOff(Numerics numerics, TestMeshes kind) {
        Mesh mesh = kind.box(10, 10, 16, 16);
        for (Flow flow : Flow.values()) {
            Result original = flow.solve(mesh, Placement.NONE, 0, numerics);
            Result turned = flow.solve(mesh, new Placement(1, 0.6, 0, 0), 0, numerics);
            Result millimetres = flow.solve(mesh, new Placement(1000, 0, 0, 0), 800_000, numerics);
            // Coordinates this large are themselves rounded to a nanometre.
            Result utm = flow.solve(mesh, new Placement(1, 0, 512_345, 6_123_456), 0, numerics);
            assertThat(turned.distance(original)).as("turned %s", flow).isLessThan(1e-10);
            assertThat(millimetres.distance(original))
                    .as("%s in millimetres", flow)
                    .isLessThan(1e-10);
            assertThat(utm.distance(original)).as("%s in UTM", flow).isLessThan(1e-6);
        }
    }
}
