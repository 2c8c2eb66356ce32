package io.polyflux.casefile;

import static io.polyflux.casefile.ChannelCase.GRAVITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.polyflux.kernel.Kernels;
import io.polyflux.simulation.Method;
import io.polyflux.simulation.Problems;
import io.polyflux.simulation.Simulation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The boundaries of shallow water, against open-channel hydraulics. */
class WaterBoundariesTest {
    private static final String STRIP = "mesh.rectangle={ x = [0, 20], y = [0, 4], cells = [40, 1], shape = 'quads' }";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Method.class)
    void aLakeWithDryBanksStaysAtRest(Method method) {
        try (ChannelCase lake = ChannelCase.of(
                folder,
                "scheme.method=" + method.key(),
                "mesh.rectangle.cells=[12, 6]",
                "equations.bed=100 + 0.3 * y + 0.5 * sin(x)",
                "initial.surface=100.8",
                "boundary.left={ type = 'discharge', discharge = 0 }",
                "boundary.right={ type = 'rating-curve', rating = [[101, 0], [102, 5]] }",
                "boundary.bottom={ type = 'level', surface = 100.8 }",
                "boundary.top={ type = 'open-sea' }")) {
            assertThat(lake.until(5).largestError("hu", 0)).isLessThan(1e-12);
            assertThat(lake.largestError("hv", 0)).isLessThan(1e-12);
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aHydrographDeliversItsVolumeIntoADryChannel(Method method) {
        Path flow = SampleCases.write(folder.resolve("flow.csv"), "time,flow\n0,0\n0.5,0\n1.3,2\n2.5,0\n1000,0\n");
        try (ChannelCase channel = ChannelCase.of(
                folder,
                "scheme.method=" + method.key(),
                "mesh.rectangle.cells=[10, 5]",
                "equations.bed=abs(y - 2) - 0.01 * x",
                "initial.depth=0",
                "time.end=3",
                "boundary.left={ type = 'discharge', discharge = { file = '" + flow + "' } }")) {
            channel.until(3);
            assertThat(Problems.integral(channel.mesh(), Problems.values(channel.simulation(), "depth")))
                    .isCloseTo(2, within(1e-13));
            assertThat(channel.volume("left")).isCloseTo(2, within(1e-13));
            assertThat(channel.at("depth", 0.1, 3.9)).isZero();
        }
    }

    /** These methods hold linear data exactly, so any error here is the boundaries'. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "muscl | 0.002 | type = 'normal-depth', slope = 0.002",
                "muscl | 0.002 | type = 'level', surface = 0.5",
                "muscl | 0.002 | type = 'state', depth = 0.5, u = 'q / 0.5'",
                "muscl | 0.002 | type = 'rating-curve', rating = [[0.2, 0], [0.35, '2 * q']]",
                "weno  | 0.002 | type = 'normal-depth', slope = 0.002",
                "muscl | 0.05  | type = 'normal-depth', slope = 0.05",
                "muscl | 0.05  | type = 'level', surface = 0.6",
                "weno  | 0.05  | type = 'level', surface = 0"
            })
    void uniformFlowPassesUndisturbed(String method, double slope, String outlet) {
        double q = Math.pow(0.5, 5.0 / 3) * Math.sqrt(slope) / 0.03;
        try (ChannelCase channel = ChannelCase.of(
                folder,
                "scheme.method=" + method,
                "mesh.rectangle.cells=[20, 5]",
                "define.q=" + q,
                "equations.bed=" + slope + " * (20 - x)",
                "equations.manning=0.03",
                "initial={ depth = 0.5, u = 'q / 0.5' }",
                "boundary.left={ type = 'discharge', discharge = '4 * q', depth = 0.5 }",
                "boundary.right={ " + outlet + " }",
                "output.discharge=['right']")) {
            assertThat(channel.until(3).largestError("depth", 0.5)).isLessThan(1e-9);
            assertThat(channel.largestError("hu", q)).isLessThan(1e-9);
            assertThat(channel.discharge("right")).isCloseTo(-4 * q, within(1e-9));
        }
    }

    @Test
    void inflowIsSharedByConveyance() {
        try (ChannelCase river = ChannelCase.of(
                folder,
                "equations.bed=if(y < 2, 0, 0.5)",
                "equations.manning=if(y < 2, 0.02, 0.06)",
                "initial.surface=1",
                "boundary.left={ type = 'discharge', discharge = 1 }",
                "transect=[{ name = 'plain', line = [[0, 2], [0, 4]] }]")) {
            double plain = Math.pow(0.5, 5.0 / 3) / 0.06;
            assertThat(river.discharge("plain")).isCloseTo(plain / (plain + 1 / 0.02), within(1e-12));
        }
    }

    @Test
    void aDeepPoolDrownsASupercriticalInlet() {
        try (ChannelCase pool = ChannelCase.of(
                folder,
                STRIP,
                "initial={ depth = 1, u = 0.5 }",
                "boundary.left={ type = 'discharge', discharge = 2, depth = 0.1 }",
                "boundary.right={ type = 'level', surface = 1 }")) {
            assertThat(pool.until(3).largestError("depth", 1)).isLessThan(1e-12);
        }
    }

    @Test
    void aHighLevelSendsAJumpUpASupercriticalChannel() {
        try (ChannelCase channel = ChannelCase.of(
                folder,
                STRIP,
                "initial={ depth = 0.1, u = 3 }",
                "boundary.left={ type = 'discharge', discharge = 1.2, depth = 0.1 }",
                "boundary.right={ type = 'level', surface = 0.5 }")) {
            double speed = 3 - Math.sqrt(GRAVITY * 0.5 * (0.5 + 0.1) / (2 * 0.1));
            channel.until(10 / -speed);
            assertThat(channel.at("depth", 8.7, 2)).isCloseTo(0.1, withinPercentage(1));
            assertThat(channel.at("depth", 12.2, 2)).isCloseTo(0.5, withinPercentage(2));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"type = 'level', surface = -3", "type = 'discharge', discharge = -1000"})
    void noOutletTakesMoreThanCriticalFlow(String outlet) {
        try (ChannelCase pool = ChannelCase.of(folder, STRIP, "initial.depth=1", "boundary.right={" + outlet + "}")) {
            double ritter = 4 * 8.0 / 27 * Math.sqrt(GRAVITY);
            assertThat(pool.until(5).discharge("right")).isCloseTo(-ritter, withinPercentage(1));
            assertThat(pool.until(300).volume("right")).isBetween(-80.0, -79.0);
            assertThat(pool.simulation().massError()).isLessThan(1e-13);
        }
    }

    @Test
    void aPumpTakesItsDischargeWhileItCan() {
        try (ChannelCase pool = ChannelCase.of(
                folder, "initial.depth=1", "boundary.right={ type = 'discharge', discharge = '-t / 5' }")) {
            assertThat(pool.until(5).volume("right")).isCloseTo(-2.5, within(1e-13));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"muscl", "weno"})
    void aWaveFromTheSeaArrivesWholeAndLeavesWithoutEcho(String method) {
        try (ChannelCase bay = ChannelCase.of(
                folder,
                "scheme.method=" + method,
                STRIP,
                "equations.bed=2",
                "initial.surface=3",
                "boundary.left={ type = 'open-sea', surface = '3 + 0.01 * exp(-((t - 6) / 2)^2)' }")) {
            double crest = 6 + 2.25 / Math.sqrt(GRAVITY);
            assertThat(bay.until(crest).at("surface", 2.25, 2) - 3).isCloseTo(0.01, withinPercentage(2));
            assertThat(bay.until(28).largestError("surface", 3)).isLessThan(1e-5);
        }
    }

    /** Without a limiter, nothing but the boundaries themselves keeps the ripples from growing. */
    @ParameterizedTest
    @ValueSource(strings = {"muscl", "weno"})
    void ripplesDieAwayWithoutALimiter(String method) {
        try (ChannelCase pool = ChannelCase.of(
                folder,
                "scheme={ method = '" + method + "', limiter = 'none' }",
                "mesh.rectangle={ x = [0, 4], y = [0, 4], cells = [6, 6], shape = 'polygons' }",
                "initial.surface=1 + 0.001 * sin(40 * x * y)",
                "boundary.left={ type = 'discharge', discharge = 0 }",
                "boundary.bottom={ type = 'level', surface = 1 }",
                "boundary.right={ type = 'rating-curve', rating = [[1, 0], [1.001, 100]] }",
                "boundary.top={ type = 'open-sea', still_level = 1 }")) {
            assertThat(pool.until(60).largestError("surface", 1)).isLessThan(1e-5);
        }
    }

    @Test
    void kernelsAgreeOnARoughSlope() {
        try (ChannelCase river = ChannelCase.of(
                        folder,
                        "equations.bed=-0.01 * x",
                        "equations.manning=0.03",
                        "initial.depth=0.5 + 0.001 * sin(9 * x * y)",
                        "boundary.right={ type = 'normal-depth', slope = 0.01 }");
                Simulation scalar =
                        new Simulation(river.setup().problem(), river.setup().numerics(), 1, Kernels.SCALAR)) {
            scalar.advanceTo(1);
            assertThat(Problems.values(river.until(1).simulation(), "depth"))
                    .isEqualTo(Problems.values(scalar, "depth"));
        }
    }

    @Test
    void threadsDoNotChangeABit() {
        List<String> river = List.of(
                "mesh.rectangle.cells=[16, 80]",
                "equations.bed=0.1 * (y - 2)^2",
                "initial.surface=0.2",
                "boundary.left={ type = 'discharge', discharge = '1 + t' }",
                "boundary.right={ type = 'rating-curve', rating = [[0, 0], [1, 2]] }");
        try (ChannelCase one = ChannelCase.of(folder, 1, river).until(0.2);
                ChannelCase three = ChannelCase.of(folder, 3, river).until(0.2)) {
            assertThat(Problems.values(three.simulation(), "depth"))
                    .isEqualTo(Problems.values(one.simulation(), "depth"));
            assertThat(three.volume("right")).isEqualTo(one.volume("right")).isNegative();
            assertThat(three.volume("left")).isCloseTo(0.22, within(1e-14));
        }
    }
}
