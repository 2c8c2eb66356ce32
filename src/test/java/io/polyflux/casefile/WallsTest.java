package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.simulation.ErrorNorms;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** MUSCL beside walls. */
class WallsTest {

    private static ErrorNorms errors(String name, String... overrides) {
        try (FaultCase run = FaultCase.of(name, overrides)) {
            run.until(run.setup().schedule().end()).simulation().refreshBoundaries();
            return run.simulation().error("density", run.setup().exact().get("density"));
        }
    }

    /** Hot gas streams along a wall, under cooler gas. A wall cell without its slope would be of first order. */
    @ParameterizedTest
    @CsvSource({"triangles, none", "triangles, barth-jespersen", "quads, barth-jespersen"})
    void theLargestErrorAlongAStraightWallIsOfSecondOrder(String shape, String limiter) {
        assertThat(orderOfLargestError(shape, limiter)).isGreaterThan(1.8);
    }

    /** The half cells along the wall err unlike the whole ones, and the stream gathers that in a thin layer. */
    @Test
    void onPolygonsItIsBetterThanFirstOrder() {
        assertThat(orderOfLargestError("polygons", "barth-jespersen")).isGreaterThan(1.1);
    }

    private static double orderOfLargestError(String shape, String limiter) {
        double[] largest = IntStream.of(40, 80)
                .mapToDouble(n -> errors(
                                "warm-wall",
                                "mesh.rectangle.shape=" + shape,
                                "mesh.rectangle.cells=[" + n + ", " + n + "]",
                                "scheme.limiter=" + limiter)
                        .linf())
                .toArray();
        return Math.log(largest[0] / largest[1]) / Math.log(2);
    }

    /** The walls are polygons, at whose corners a supersonic stream makes waves of first order. So this takes the mean. */
    @ParameterizedTest
    @ValueSource(strings = {"none", "barth-jespersen"})
    void aVortexBetweenCurvedWallsIsOfSecondOrder(String limiter) {
        String outlet = "boundary.out={type='pressure-outlet', pressure='p'}";
        String fine = "mesh.file=" + FaultCase.file("annulus-fine.msh");
        double ratio = errors("annulus", outlet, "scheme.limiter=" + limiter).l1()
                / errors("annulus", outlet, "scheme.limiter=" + limiter, fine).l1();
        assertThat(Math.log(ratio) / Math.log(Math.sqrt(775.0 / 208))).isGreaterThan(1.8);
    }

    /** First order passes the exact pressure by up to 8% on this mesh, as the shock crosses its cells. */
    @Test
    void aShockAtMach20LeavesAWallWithoutRinging() {
        try (FaultCase stream = FaultCase.of("mach-20")) {
            assertThat(stream.until(10).largest("pressure", 0)).isBetween(674.0, 1.08 * 674);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.05, 0.5})
    void aStripOfTrianglesKeepsItsOrderHoweverThin(double width) {
        try (FaultCase strip = FaultCase.of(
                "warm-wall",
                "mesh.rectangle={x=[0, 1], y=[0, " + width + "], cells=[20, 1]}",
                "define.rho='2 + x - t / 2'")) {
            assertThat(strip.simulation().notes()).isEmpty();
            assertThat(strip.until(0.05).error("density")).isLessThan(1e-12);
        }
    }

    @Test
    void aPlaneWaveOnBoxesStaysPlane() {
        try (FaultCase tube = FaultCase.of(
                "warm-wall",
                "mesh.rectangle={x=[0, 1], y=[0, 1], cells=[50, 6], shape='quads'}",
                "initial={density='if(x < 0.5, 1, 0.125)', pressure='if(x < 0.5, 1, 0.1)'}",
                "boundary={default={type='wall'}}")) {
            assertThat(tube.until(0.2).largest("v", 0)).isLessThan(1e-12);
        }
    }
}
