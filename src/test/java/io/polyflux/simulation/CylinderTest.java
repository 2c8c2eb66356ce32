package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.AIR;
import static io.polyflux.simulation.Problems.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.field.Field;
import io.polyflux.flux.Boundary;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.Rings;
import io.polyflux.physics.GivenState;
import io.polyflux.physics.StateField;
import io.polyflux.physics.Wall;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Flow at Mach 0.38 round a cylinder (Bassi and Rebay 1997) has one entropy, and is the same in front and behind. */
@Tag("validation")
class CylinderTest {
    private static final double MACH = 0.38;
    private static final double RADIUS = 0.5;
    private static final double STEADY_TIME = 25;
    private static final Numerics DG = Numerics.defaults(Method.DG, 3);

    /** The wake is the pressure that is missing behind the cylinder, over the free stream's dynamic pressure. */
    private record Result(double entropyError, double wake) {}

    @ParameterizedTest
    @CsvSource({"1, true", "2, true", "3, true", "2, false"})
    @Timeout(300)
    void afterAnAbruptStartTheEntropyErrorFallsAtThirdOrderAndNoWakeStays(int geometry, boolean triangles) {
        List<Result> results = IntStream.of(16, 24, 32)
                .mapToObj(around -> solve(around, geometry, triangles, DG))
                .toList();
        assertThat(order(results.get(0), results.get(1), 24.0 / 16)).isGreaterThan(2.7);
        assertThat(order(results.get(1), results.get(2), 32.0 / 24)).isGreaterThan(2.7);
        assertThat(results.get(2).wake).isBetween(-0.1, 0.1);
    }

    @Test
    void straightEdgesWouldLeaveOne() {
        DgOptions straight = new DgOptions(OptionalDouble.empty(), false);
        Numerics numerics = DG.with(straight);
        assertThat(solve(32, 1, true, numerics).wake).isGreaterThan(0.3);
    }

    private static double order(Result coarse, Result fine, double refinement) {
        return Math.log(coarse.entropyError / fine.entropyError) / Math.log(refinement);
    }

    private static Result solve(int around, int geometry, boolean triangles, Numerics numerics) {
        Mesh mesh = new Rings(RADIUS, 4, around, around / 4, geometry, triangles).mesh();
        StateField free = AIR.state(Field.constant(1.4), Field.constant(MACH), ZERO, Field.constant(1));
        List<Boundary> boundaries = List.of(
                new Boundary(mesh.boundaries().get("inner"), new Wall()),
                new Boundary(mesh.boundaries().get("outer"), new GivenState(free)));
        try (Simulation simulation = new Simulation(new Problem(mesh, AIR, free, boundaries), numerics, 1)) {
            simulation.advanceTo(STEADY_TIME);
            double front = simulation.valueAt(
                    "pressure", mesh.cellAt(-1.02 * RADIUS, 1e-4).orElseThrow());
            double back = simulation.valueAt(
                    "pressure", mesh.cellAt(1.02 * RADIUS, 1e-4).orElseThrow());
            Result result = new Result(
                    simulation
                            .readings()
                            .error(CylinderTest::entropy, Field.constant(1))
                            .l2Pointwise(),
                    (front - back) / (0.7 * MACH * MACH));
            System.out.printf("geometry %d, %d cells: %s%n", geometry, mesh.cellCount(), result);
            return result;
        }
    }

    private static double entropy(double[] q) {
        return 0.4 * (q[3] - (q[1] * q[1] + q[2] * q[2]) / (2 * q[0])) / Math.pow(q[0] / 1.4, 1.4);
    }
}
