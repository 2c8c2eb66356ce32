package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.eddyOverMound;
import static io.polyflux.simulation.Problems.eddySurface;
import static io.polyflux.simulation.Problems.vortex;
import static io.polyflux.simulation.Problems.vortexDensity;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.flux.FluxKind;
import io.polyflux.mesh.Mesh;
import io.polyflux.time.StepperKind;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The observed orders of WENO and DG with their default limiters, for the vortex and for water over a mound. */
class HighOrderTest {
    /** Wide enough for the flows to be periodic far below the errors. */
    private static final double SIDE = 12;

    /** Checks the orders between two meshes, and returns them with the finer errors as cells of a table. */
    private static String checkedOrders(Numerics numerics, TestMeshes kind, int coarse, int fine, double end) {
        StringBuilder cells = new StringBuilder();
        for (boolean gas : new boolean[] {true, false}) {
            double error = error(numerics, kind.torus(SIDE, fine), gas, end);
            double order = Math.log(error(numerics, kind.torus(SIDE, coarse), gas, end) / error)
                    / Math.log((double) fine / coarse);
            assertThat(order).as(gas ? "vortex" : "water").isGreaterThan(numerics.order() - 0.3);
            cells.append(String.format(Locale.ROOT, " %.1e | %.2f |", error, order));
        }
        return cells.toString();
    }

    private static double error(Numerics numerics, Mesh mesh, boolean gas, double end) {
        try (Simulation simulation = new Simulation(
                gas ? vortex(mesh, SIDE) : eddyOverMound(mesh, SIDE),
                gas ? numerics : numerics.with(FluxKind.HLL),
                2)) {
            simulation.advanceTo(gas ? end : end / 2);
            ErrorNorms norms = gas
                    ? simulation.error("density", vortexDensity(SIDE))
                    : simulation.error("surface", eddySurface(SIDE));
            // DG's unknown is the whole polynomial. The errors of its averages are ten times smaller, and less regular.
            return numerics.method() == Method.DG ? norms.l2Pointwise() : norms.l1();
        }
    }

    @ParameterizedTest
    @MethodSource("io.polyflux.simulation.Schemes#weno")
    void aFewStepsOnTrianglesShowTheDesignOrder(Numerics numerics) {
        if (numerics.order() == 5) {
            checkedOrders(numerics, TestMeshes.TRIANGLES, 96, 112, 0.04);
        } else {
            checkedOrders(numerics, TestMeshes.TRIANGLES, 48, 72, 0.1);
        }
    }

    @ParameterizedTest
    @MethodSource("io.polyflux.simulation.Schemes#dg")
    void dgShowsTheDesignOrderOnCoarseTriangles(Numerics numerics) {
        // The error first grows from that of the projection, over a few cells of travel.
        checkedOrders(numerics, TestMeshes.TRIANGLES, 24, 36, 0.8);
    }

    static Stream<Arguments> onThreeMeshes() {
        return Stream.of(
                        Schemes.weno(),
                        Schemes.dg(),
                        Schemes.otherSteppers().filter(other -> other.stepper() == StepperKind.ADER))
                .flatMap(Function.identity())
                .flatMap(numerics -> Stream.of(TestMeshes.TRIANGLES, TestMeshes.POLYGONS, TestMeshes.GRADED_MIXED)
                        .map(kind -> Arguments.of(numerics, kind)));
    }

    /** Prints the rows of the table in docs/methods.md. */
    @Tag("validation")
    @ParameterizedTest
    @MethodSource("onThreeMeshes")
    @Timeout(300)
    void everyMeshShowsTheDesignOrder(Numerics numerics, TestMeshes kind) {
        // On coarser triangles, a fifth-order stencil spans the core of the vortex, and the order is still 4.6.
        int coarse = kind == TestMeshes.POLYGONS || (kind == TestMeshes.TRIANGLES && numerics.order() == 5) ? 96 : 64;
        if (numerics.method() == Method.DG && numerics.order() > 1) {
            // On 32 boxes, polygons, of which there are half as many as triangles, still show 3.69 at order 4.
            coarse = kind == TestMeshes.POLYGONS && numerics.order() == 4 ? 48 : 32;
        }
        String mesh = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        System.out.println("| " + numerics.method().key() + " | " + numerics.order() + " | "
                + numerics.stepper().key() + " | " + mesh + " |"
                + checkedOrders(numerics, kind, coarse, coarse < 64 ? 2 * coarse : coarse * 3 / 2, 0.5));
    }
}
