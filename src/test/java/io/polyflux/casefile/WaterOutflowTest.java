package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Open boundaries give water neither volume nor energy, and still let it come and go. */
class WaterOutflowTest {
    /** The speed of the water in a wave of 1 mm on the shallowest 0.3 m of the lake. */
    private static final double RIPPLE_SPEED = 1e-3 * Math.sqrt(9.81 / 0.3);

    private static final String NORMAL_FLOW = "{depth=1, u='sqrt(0.002) / 0.03'}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"first-order", "muscl", "weno", "cweno", "dg"})
    void aRiverOverARoughBedLeavesOnlyPuddles(String method) {
        try (FaultCase river = FaultCase.of("outflow-river", "scheme.method=" + method)) {
            assertThat(river.until(3600).volume()).isBetween(500.0, 650.0);
        }
    }

    /** The ripple is 10 m3 over the whole lake. */
    @ParameterizedTest
    @ValueSource(strings = {"first-order", "muscl", "weno", "cweno", "dg"})
    void aRippledLakeNeitherFillsNorDrains(String method) {
        try (FaultCase lake = FaultCase.of("outflow-lake", "scheme.method=" + method)) {
            assertThat(lake.until(600).volume()).isCloseTo(8170, within(10.0));
            assertThat(lake.fastest()).isLessThan(2 * RIPPLE_SPEED);
        }
    }

    @ParameterizedTest
    @CsvSource({"first-order, hllc, 1.3", "muscl, hll, 1.3", "cweno, hll, 0.55", "dg, hllc, 1.3", "dg, hll, 0.55"})
    void aLakeStaysAtRest(String method, String flux, double level) {
        try (FaultCase lake = FaultCase.of(
                "outflow-lake",
                "scheme={method='" + method + "', flux='" + flux + "', skip_still=false}",
                "initial.surface=" + level)) {
            assertThat(lake.afterSteps(2000).fastest()).isLessThan(1e-10);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "first-order, hllc, '0.02 * x - 1'",
        "first-order, roe, 'if(sin(x / 6) * sin(y / 9) > 0, 1, 0)'",
        "dg, hll, '1 - 0.02 * x'",
        "dg, hllc, 'if(sin(x / 6) * sin(y / 9) > 0, 1, 0)'"
    })
    void aWaveLeavesARaggedLakeWithoutFrictionAtItsLevel(String method, String flux, String bed) {
        try (FaultCase lake = FaultCase.of(
                "outflow-lake",
                "mesh.file=" + FaultCase.file("ragged.off"),
                "equations={system='shallow-water', bed='" + bed + "'}",
                "scheme={method='" + method + "', flux='" + flux + "'}",
                "initial.surface='1.3 + 0.001 * " + FaultCase.HUMP + "'")) {
            assertThat(lake.afterSteps(3000).largest("surface", 1.3)).isLessThan(1e-3);
            assertThat(lake.fastest()).isLessThan(RIPPLE_SPEED);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"first-order", "muscl", "cweno", "dg"})
    void nothingEntersGroundThatStartsDry(String method) {
        try (FaultCase land =
                FaultCase.of("outflow-lake", "scheme.method=" + method, "initial={depth=0}", "equations.rain=1e-4")) {
            while (land.simulation().time() < 3600) {
                land.simulation().step(3600);
                assertThat(land.simulation().flows().rate(0)).isLessThanOrEqualTo(0);
            }
            assertThat(land.volume()).isLessThan(3600 / 4.0);
        }
    }

    private ChannelCase slope(String method, String initial, String inlet) {
        return slope(method, "triangles", initial, inlet);
    }

    private ChannelCase slope(String method, String shape, String initial, String inlet) {
        return ChannelCase.of(
                folder,
                "mesh.rectangle={x=[0, 300], y=[0, 20], cells=[30, 2], shape='" + shape + "'}",
                "scheme.method=" + method,
                "equations.bed='0.002 * (300 - x)'",
                "equations.manning=0.03",
                "initial=" + initial,
                "boundary.left=" + inlet,
                "boundary.right={type='outflow'}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{depth=0}", "{surface=0.8}"})
    void aRiverFindsItsUniformDepth(String initial) {
        try (ChannelCase river = slope("muscl", initial, "{type='discharge', discharge='20 * sqrt(0.002) / 0.03'}")) {
            assertThat(river.until(3000).largestError("depth", 1)).isLessThan(1e-8);
        }
    }

    @ParameterizedTest
    @CsvSource({"muscl, triangles, 1e-12", "cweno, triangles, 0.04", "cweno, quads, 0.007", "dg, quads, 0.007"})
    void aRiverThatEntersFromTheStartKeepsComing(String method, String shape, double tolerance) {
        try (ChannelCase river = slope(method, shape, NORMAL_FLOW, "{type='outflow'}")) {
            assertThat(river.until(1500).largestError("depth", 1)).isLessThan(tolerance);
        }
    }

    /** A kinematic wave would leave (0.6 n L / (t sqrt(S)))^1.5 = 8 mm at the outlet. */
    @ParameterizedTest
    @ValueSource(strings = {"muscl", "cweno", "dg"})
    void waterThatStartsOnASlopeDrainsAway(String method) {
        try (ChannelCase sheet = slope(method, "{depth=0.5}", "{type='wall'}")) {
            assertThat(sheet.until(3000).largestError("depth", 0)).isLessThan(0.015);
        }
    }

    @Test
    void aBoreSlidesAlongOpenSidesAsAlongWalls() {
        String[] sides = {"wall", "outflow"};
        double[] depths = new double[sides.length];
        for (int k = 0; k < sides.length; k++) {
            try (ChannelCase strip = ChannelCase.of(
                    folder,
                    "mesh.rectangle.shape=quads",
                    "initial.depth='if(x < 10, 2, 1)'",
                    "boundary.default.type=" + sides[k])) {
                depths[k] = strip.until(0.8).at("depth", 12.5, 1);
            }
        }
        assertThat(depths[1]).isGreaterThan(1.3).isCloseTo(depths[0], within(1e-12));
    }

    @Test
    void aWaveLeavesWithoutEcho() {
        try (ChannelCase channel = ChannelCase.of(
                folder,
                "mesh.rectangle={x=[0, 20], y=[0, 4], cells=[50, 1], shape='quads'}",
                "initial.depth='1 + 0.1 * exp(-(x - 10)^2 / 4)'",
                "boundary.default.type=outflow")) {
            assertThat(channel.until(8).largestError("depth", 1)).isLessThan(1e-4);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{surface=1.3, u=0.5}", "{surface='1.3 + 0.3 * " + FaultCase.HUMP + "'}"})
    void noJetDrivesItselfThroughALevelBoundary(String initial) {
        try (FaultCase lake = FaultCase.of(
                "outflow-lake",
                "equations.manning=0",
                "scheme={method='dg', order=2, flux='hllc'}",
                "initial=" + initial,
                "boundary.default={type='level', surface=1.3}")) {
            assertThat(lake.afterSteps(6000).fastest()).isLessThan(0.1);
        }
    }
}
