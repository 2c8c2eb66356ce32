package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.polyflux.CaseRun;
import io.polyflux.cli.Invocation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Open boundaries, steady runs and forces, in a duct whose exact flow is uniform. */
class SteadyGasTest {
    private static final String DUCT = """
            mesh.rectangle = { x = [0, 2], y = [0, 1], cells = [6, 3] }
            equations.system = "euler"
            initial = { density = 1, pressure = 0.8 }
            boundary.left = { type = "total-inlet", total_pressure = 1, total_density = 1.2 }
            boundary.right = { type = "pressure-outlet", pressure = 0.8 }
            boundary.default.type = "wall"
            time.steady = 1e-9
            gauge = [{ name = "g", x = 1.1, y = 0.4 }]
            """;

    private static final double MACH = Math.sqrt(5 * (Math.pow(0.8, -1 / 3.5) - 1));

    @TempDir
    Path folder;

    private CaseRun run(String... overrides) {
        return CaseRun.of(SampleCases.write(folder.resolve("duct.toml"), DUCT), folder.resolve("out"), overrides);
    }

    private static double gauge(CaseRun run, String variable) throws IOException {
        return run.last("gauges.csv", "g." + variable);
    }

    @Tag("validation")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "scheme.method=first-order",
                "scheme.method=muscl",
                "scheme.method=cweno",
                "scheme.method=dg",
                "time.local=false"
            })
    void aReservoirDrivesTheIsentropicFlow(String override) throws IOException {
        CaseRun run = run(override);
        assertThat(run.summary().get("converged").booleanValue()).isTrue();
        assertThat(gauge(run, "mach")).isCloseTo(MACH, within(1e-6));
        assertThat(gauge(run, "density")).isCloseTo(1.2 * Math.pow(0.8, 1 / 1.4), within(1e-6));
        assertThat(run.column("residuals.csv", "energy")).hasSize(1 + (int) run.number("/steps"));
        assertThat(run.last("residuals.csv", "momentum_y")).isLessThanOrEqualTo(1e-9);
    }

    @Test
    void theInletTakesATemperatureAndAnAngle() throws IOException {
        CaseRun run = run(
                "mesh.periodic=[['bottom', 'top']]",
                "boundary={left={type='total-inlet', total_pressure=1, total_temperature=0.5, gas_constant=2, angle=30},"
                        + " right={type='pressure-outlet', pressure=0.8}}");
        assertThat(gauge(run, "mach")).isCloseTo(MACH, within(1e-6));
        assertThat(gauge(run, "v") / gauge(run, "u")).isCloseTo(Math.tan(Math.PI / 6), within(1e-6));
        assertThat(gauge(run, "density")).isCloseTo(Math.pow(0.8, 1 / 1.4), within(1e-6));
    }

    @Tag("validation")
    @Test
    void aDuctIntoAVacuumChokes() throws IOException {
        CaseRun run = run("boundary.right.pressure=1e-6", "time.steps=3000", "output.discharge=['left']");
        double choked = Math.sqrt(1.4 * 1.2) / Math.pow(1.2, 3);
        assertThat(run.last("discharge.csv", "left.discharge")).isCloseTo(choked, withinPercentage(0.1));
    }

    @Test
    void aHigherPressureAtTheOutletReversesTheFlow() throws IOException {
        CaseRun run = run("boundary.right.pressure=1.01", "time={steady=1e-6}");
        assertThat(gauge(run, "u")).isNegative();
        assertThat(gauge(run, "mach")).isCloseTo(Math.sqrt(5 * (Math.pow(1.01, 1 / 3.5) - 1)), withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 1", "4.4, 1", "6, 6"})
    void onlyMoreThanANormalShocksPressureEntersSupersonicFlow(double outlet, double inside) throws IOException {
        CaseRun run = run(
                "initial={density=1.4, u=2, pressure=1}",
                "boundary.left={type='farfield', density=1.4, u=2, pressure=1}",
                "boundary.right.pressure=" + outlet,
                "mesh.rectangle.cells=[40, 1]",
                "gauge=[{name='g', x=1.8, y=0.4}]",
                "time={end=4}");
        assertThat(gauge(run, "pressure")).isCloseTo(inside, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, -0.5})
    void aPulseLeavesThroughTheFarField(double u) throws IOException {
        CaseRun run = run(
                "mesh.rectangle.cells=[60, 1]",
                "mesh.rectangle.shape=quads",
                "define.p=1 + 0.1 * exp(-30 * (x - 1)^2)",
                "initial={density='1.4 * p^(1 / 1.4)', u=" + u + ", pressure='p'}",
                "boundary.left={type='farfield', density=1.4, u=" + u + ", pressure=1}",
                "boundary.right={type='farfield', density=1.4, u=" + u + ", pressure=1}",
                "exact.pressure=1",
                "time={end=3.2}");
        assertThat(run.number("/errors/pressure/linf")).isLessThan(0.1 / 200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"muscl", "dg"})
    void aUniformStreamIsSteadyAtOnceAndLoadsAWallByItsPressure(String method) throws IOException {
        CaseRun run = run(
                "scheme.method=" + method,
                "initial.u=0.5",
                "boundary.left={type='farfield', density=1, u=0.5, pressure=0.8}",
                "output={forces=['top', 'right'], moment_centre=[0.5, 0]}");
        assertThat(run.number("/steps")).isEqualTo(1);
        assertThat(run.number("/forces/top/fy")).isCloseTo(0.8 * 2, within(1e-12));
        assertThat(run.number("/forces/top/moment")).isCloseTo(0.8 * 2 * 0.5, within(1e-12));
        assertThat(run.number("/forces/top/cl")).isCloseTo(0, within(1e-12));
        assertThat(run.number("/forces/top/cm")).isCloseTo(0, within(1e-12));
        assertThat(run.number("/forces/right/fx")).isCloseTo(0.8 + 0.25, within(1e-12));
        assertThat(run.number("/forces/right/cd")).isCloseTo(2, within(1e-12));
        assertThat(run.number("/forces/right/cm")).isCloseTo(1, within(1e-12));
        assertThat(run.last("forces.csv", "top.fy")).isEqualTo(run.number("/forces/top/fy"));
        double[] x = Arrays.copyOf(run.column("pressure.csv", "x"), 6);
        double[] distance = Arrays.copyOf(run.column("pressure.csv", "distance"), 6);
        assertThat(IntStream.range(0, 6).mapToDouble(k -> x[k] + distance[k]).toArray())
                .containsExactly(new double[] {2, 2, 2, 2, 2, 2}, within(1e-12));
    }

    @Test
    void aRunThatIsCutShortSaysSo() throws IOException {
        CaseRun run = run("time.steps=10");
        assertThat(run.summary().get("converged").booleanValue()).isFalse();
        assertThat(run.summary().get("mass_error").isNull()).isTrue();
        assertThat(run.printed()).contains("Not converged");
    }

    @Tag("validation")
    @Test
    void aRiverSettlesAtItsNormalDepthWithTrueSteps() throws IOException {
        CaseRun run = run(
                "mesh.rectangle={x=[0, 200], y=[0, 10], cells=[20, 1]}",
                "equations={system='shallow-water', bed='-0.001 * x', manning=0.03}",
                "initial={depth=0.5}",
                "boundary.left={type='discharge', discharge=10}",
                "boundary.right={type='normal-depth', slope=0.001}",
                "gauge=[{name='g', x=101, y=4}]",
                "time.steady=1e-6");
        assertThat(run.summary().get("converged").booleanValue()).isTrue();
        assertThat(run.number("/mass_error")).isLessThan(1e-12);
        assertThat(gauge(run, "depth")).isCloseTo(Math.pow(0.03 / Math.sqrt(0.001), 0.6), withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time.steady=true                     | between 0 and 1
            time.steady=2                        | between 0 and 1
            time={end=1, local=true}             | give time.steady too
            scheme.stepper=hancock               | cannot take the local steps
            output.forces=["tpo"]                | top
            output.forces=["top", "top"]         | listed twice
            output.reference_length=2            | belongs to output.forces
            boundary.left.total_temperature=300  | not both
            scheme={flux="hll", carbuncle_cure=true} | belongs to the fluxes hllc and roe
            """)
    void mistakesAreNamed(String override, String cause) {
        Invocation invocation =
                Invocation.of("check", SampleCases.write(folder.resolve("duct.toml"), DUCT), "--set", override);
        assertThat(invocation.status()).isEqualTo(2);
        assertThat(invocation.err()).contains(cause);
    }
}
