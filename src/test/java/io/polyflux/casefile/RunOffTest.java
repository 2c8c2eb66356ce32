package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.Problems;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Millimetres of water on a plane that falls by 17 cm from cell to cell, against the kinematic wave. */
class RunOffTest {
    private static final double RAIN = 1e-5;

    /** The root of the slope over Manning's n. */
    private static final double CONVEYANCE = Math.sqrt(0.05) / 0.03;

    private static final List<String> PLANE = List.of(
            "mesh.rectangle={x=[0, 100], y=[0, 20], cells=[30, 6]}",
            "equations.bed='0.05 * (100 - x)'",
            "equations.manning=0.03",
            "initial.depth=0",
            "boundary.right={type='normal-depth', slope=0.05}");

    @TempDir
    Path folder;

    /** Other methods carry such a film at first order. */
    @ParameterizedTest
    @CsvSource({
        "muscl, quads, 0.005", "muscl, triangles, 0.005", "muscl, polygons, 0.005",
        "first-order, quads, 0.05", "first-order, triangles, 0.05", "weno, triangles, 0.05",
        "cweno, quads, 0.05", "dg, quads, 0.05", "dg, triangles, 0.05"
    })
    void rainRunsOffAtTheRightDepthAndSpeed(String method, String shape, double tolerance) {
        try (ChannelCase plane = ChannelCase.of(
                folder, 1, PLANE, "scheme.method=" + method, "mesh.rectangle.shape=" + shape, "equations.rain=1e-5")) {
            double rising = RAIN * 200;
            assertThat(meanError(plane.until(200), "depth", 50, x -> rising)).isLessThan(tolerance);
            plane.until(1200);
            DoubleUnaryOperator depth = x -> Math.pow(RAIN * x / CONVEYANCE, 0.6);
            assertThat(meanError(plane, "depth", 25, depth)).isLessThan(tolerance);
            assertThat(meanError(plane, "u", 25, x -> RAIN * x / depth.applyAsDouble(x)))
                    .isLessThan(tolerance);
            assertThat(plane.discharge("right")).isCloseTo(-RAIN * 2000, withinPercentage(0.5));
            double fastest = RAIN * 100 / depth.applyAsDouble(100) + Math.sqrt(9.81 * depth.applyAsDouble(100));
            double inradius = 0.97;
            // DG of degree p takes up to 2p + 1 times as many steps.
            double courant = method.equals("dg") ? 1.0 / 5 : 1;
            assertThat((double) plane.simulation().steps()).isLessThan(1.3 * 1200 * fastest / (courant * inradius));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "muscl, quads, 1e-3",
        "muscl, triangles, 1e-3",
        "first-order, triangles, 0.05",
        "cweno, quads, 1e-3",
        "dg, triangles, 0.05"
    })
    void aFilmFedFromAboveFindsItsNormalDepth(String method, String shape, double tolerance) {
        try (ChannelCase plane = ChannelCase.of(
                folder,
                1,
                PLANE,
                "scheme.method=" + method,
                "mesh.rectangle.shape=" + shape,
                "boundary.left={type='discharge', discharge=0.02}")) {
            double depth = Math.pow(1e-3 / CONVEYANCE, 0.6);
            assertThat(meanError(plane.until(900), "depth", 25, x -> depth)).isLessThan(tolerance);
            assertThat(meanError(plane, "u", 25, x -> 1e-3 / depth)).isLessThan(tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({"dg", "cweno"})
    void soDoesItWithAder(String method) {
        try (ChannelCase plane = ChannelCase.of(
                folder,
                1,
                PLANE,
                "scheme.method=" + method,
                "scheme.order=2",
                "scheme.stepper=ader",
                "boundary.left={type='discharge', discharge=0.02}")) {
            assertThat(meanError(plane.until(900), "depth", 25, x -> Math.pow(1e-3 / CONVEYANCE, 0.6)))
                    .isLessThan(0.05);
        }
    }

    @ParameterizedTest
    @CsvSource({"quads", "triangles"})
    void waterDoesNotPondAtAnOutflowBoundary(String shape) {
        try (ChannelCase plane = ChannelCase.of(
                folder,
                1,
                PLANE,
                "mesh.rectangle.shape=" + shape,
                "equations.rain=1e-5",
                "boundary.right={type='outflow'}")) {
            assertThat(plane.until(1200).at("depth", 99.5, 11))
                    .isCloseTo(Math.pow(RAIN * 99 / CONVEYANCE, 0.6), withinPercentage(3));
        }
    }

    /** A dammed outlet is half as deep again by then. */
    @ParameterizedTest
    @CsvSource({"first-order, quads, 0.01", "weno, triangles, 0.1", "dg, quads, 0.1"})
    void anOutflowBoundaryDoesNotDamARiver(String method, String shape, double tolerance) {
        try (ChannelCase river = ChannelCase.of(
                folder,
                "mesh.rectangle={x=[0, 300], y=[0, 20], cells=[30, 2], shape='" + shape + "'}",
                "scheme.method=" + method,
                "equations.bed='0.002 * (300 - x)'",
                "equations.manning=0.03",
                "initial={depth=1, u='sqrt(0.002) / 0.03'}",
                "boundary.left={type='discharge', discharge='20 * sqrt(0.002) / 0.03'}",
                "boundary.right={type='outflow'}")) {
            assertThat(river.until(600).largestError("depth", 1)).isLessThan(tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({"first-order", "weno", "dg"})
    void aLakeDoesNotDrainDownTheSlopeOfAnOutflowBoundary(String method) {
        try (ChannelCase lake = ChannelCase.of(
                folder,
                "scheme.method=" + method,
                "equations.bed='-0.02 * x'",
                "equations.manning=0.03",
                "initial.surface=1",
                "boundary.right={type='outflow'}")) {
            assertThat(lake.until(5).largestError("surface", 1)).isLessThan(1e-12);
        }
    }

    @Test
    void theFirstStepOnDryGroundIsWhatItsOwnRainAllows() {
        try (ChannelCase plane =
                ChannelCase.of(folder, 1, PLANE, "mesh.rectangle.shape=quads", "equations.rain=1e-5")) {
            plane.simulation().step(1e6);
            double step = plane.simulation().time();
            double courant = step * Math.sqrt(9.81 * RAIN * step) / (10.0 / 6);
            assertThat(courant).isBetween(0.5, 1.0);
        }
    }

    @Test
    void aStormAfterALongDroughtIsNotSteppedOver() {
        try (ChannelCase plane = ChannelCase.of(folder, 1, PLANE, "equations.rain='if(t > 86000, 1e-5, 0)'")) {
            assertThat(meanError(plane.until(86_200), "depth", 50, x -> RAIN * 200))
                    .isLessThan(0.005);
            assertThat(plane.simulation().steps()).isLessThan(1100);
        }
    }

    /** Under the cliff, the slope of the surface overshoots, and would dam the film while still driving it on. */
    @Test
    void aFilmBelowACliffComesToRest() {
        try (ChannelCase plane = ChannelCase.of(
                folder,
                1,
                PLANE,
                "mesh.rectangle.shape=quads",
                "equations.bed='(x - 50)^2 / 400 + if(x > 70, 3, 0)'",
                "equations.rain='if(t < 300, 1e-5, 0)'")) {
            assertThat(Problems.largest(Problems.values(plane.until(1500).simulation(), "velocity")))
                    .isLessThan(0.1);
        }
    }

    /** The mean relative error, from {@code from} to 15 m before the outlet. */
    private static double meanError(ChannelCase plane, String component, double from, DoubleUnaryOperator exact) {
        Mesh mesh = plane.mesh();
        return IntStream.range(0, mesh.cellCount())
                .filter(cell -> mesh.originX() + mesh.centroidX(cell) > from)
                .filter(cell -> mesh.originX() + mesh.centroidX(cell) < 85)
                .mapToDouble(cell -> plane.simulation().valueAt(component, cell)
                        / exact.applyAsDouble(mesh.originX() + mesh.centroidX(cell)))
                .map(ratio -> Math.abs(ratio - 1))
                .average()
                .orElseThrow();
    }
}
