package io.polyflux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the gas-dynamics studies in {@code cases/} against theory, and prints the figures of docs/aerodynamics.md. */
@Tag("validation")
@Timeout(600)
class GasStudiesTest {
    private static final String LINES = "lines.csv";
    private static final String SURFACE = "pressure.csv";

    @TempDir
    Path folder;

    private CaseRun run(String name, String... overrides) throws IOException {
        CaseRun run = CaseRun.of(Path.of("cases", name + ".toml"), folder, overrides);
        // Warnings of the watch, unlike that of a steady run which is cut short, begin with their time.
        assertThat(run.summary().required("warnings"))
                .noneMatch(warning -> warning.asText().startsWith("at t = "));
        return run;
    }

    /** Where a line's column first passes a level, between its two samples. */
    private static double crossing(CaseRun run, String column, double level) throws IOException {
        double[] x = run.column(LINES, "x");
        double[] values = run.column(LINES, column);
        int k = IntStream.range(1, x.length)
                .filter(i -> (values[i - 1] - level) * (values[i] - level) <= 0)
                .findFirst()
                .orElseThrow();
        return x[k - 1] + (x[k] - x[k - 1]) * (level - values[k - 1]) / (values[k] - values[k - 1]);
    }

    private static void assertTransonicLoads(CaseRun run, String name) throws IOException {
        System.out.print(run.printed());
        assertThat(run.summary().get("converged").booleanValue()).isTrue();
        assertThat(run.number("/residual")).isLessThanOrEqualTo(1e-5);
        assertThat(run.number("/steps")).isLessThan(20_000);
        assertThat(run.number("/forces/" + name + "/cl")).isBetween(0.31, 0.36);
        assertThat(run.number("/forces/" + name + "/cd")).isBetween(0.020, 0.025);
        double stagnation = (Math.pow(1 + 0.2 * 0.64, 3.5) - 1) / (0.7 * 0.64);
        assertThat(Arrays.stream(run.column(SURFACE, "cp")).max().orElseThrow())
                .isCloseTo(stagnation, withinPercentage(3));
    }

    @Test
    void theAerofoilConvergesToThePublishedLoads() throws IOException {
        assertTransonicLoads(run("naca0012"), "aerofoil");
    }

    @Test
    void soDoesTheAerofoilOnTheMeshOfSu2() throws IOException {
        Path mesh = Path.of(System.getProperty("polyflux.shared"), "meshes/public/su2-naca0012-inv.su2")
                .toAbsolutePath();
        String text = Files.readString(Path.of("cases/naca0012.toml"))
                .replace("boundary.far", "boundary.farfield")
                .replace("aerofoil", "airfoil");
        Path file = Files.writeString(folder.resolve("su2.toml"), text);
        assertTransonicLoads(CaseRun.of(file, folder.resolve("out"), "mesh.file='" + mesh + "'"), "airfoil");
    }

    @Test
    void theWedgeHasTheObliqueShockOfTheory() throws IOException {
        CaseRun run = run("wedge", "output.detail=polynomial");
        assertThat(run.summary().get("converged").booleanValue()).isTrue();
        // From the relations of an oblique shock, for Mach 2 and 15 degrees.
        double ratio = 2.1947;
        double angle = Math.toDegrees(Math.atan2(0.6, crossing(run, "pressure", (1 + ratio) / 2)));
        System.out.println("wedge: angle " + angle + ", pressure " + -run.number("/forces/wedge/fy"));
        assertThat(angle).isCloseTo(45.344, withinPercentage(1));
        assertThat(-run.number("/forces/wedge/fy")).isCloseTo(ratio, withinPercentage(1));
        assertThat(run.last(SURFACE, "pressure")).isCloseTo(ratio, withinPercentage(1));
    }

    @Test
    void nothingStirsAheadOfTheWedgesShock() throws IOException {
        CaseRun run = run("wedge", "line=[{name='ahead', from=[0, 0.15], to=[0.9, 1.06]}]");
        assertThat(DoubleStream.of(run.column(LINES, "pressure"))
                        .map(pressure -> Math.abs(pressure - 1))
                        .max()
                        .orElseThrow())
                .isLessThan(0.02);
    }

    @ParameterizedTest
    @CsvSource({"hllc, muscl", "hllc, first-order", "roe, first-order"})
    void theBluntBodyStagnatesAtThePitotPressure(String flux, String method) throws IOException {
        CaseRun run = run("blunt-body", "scheme.flux=" + flux, "scheme.method=" + method);
        assertThat(run.summary().get("converged").booleanValue()).isTrue();
        double[] pressure = run.column(SURFACE, "pressure");
        int nose = pressure.length / 2;
        System.out.println("blunt body, " + flux + ", " + method + ": " + pressure[nose]);
        double rayleigh = Math.pow(1.2 * 400, 3.5) / Math.pow((2.8 * 400 - 0.4) / 2.4, 2.5);
        assertThat(pressure[nose]).isCloseTo(rayleigh, withinPercentage(2));
        for (int k = 0; k < nose; k++) {
            assertThat(pressure[k]).isCloseTo(pressure[pressure.length - 1 - k], withinPercentage(0.01));
        }
        assertThat(Arrays.copyOf(pressure, nose)).isSorted();
    }

    @Test
    void withoutItsCureTheBluntBodyHasACarbuncle() throws IOException {
        CaseRun run = run("blunt-body", "scheme.method=first-order", "scheme.carbuncle_cure=false", "time.steps=4000");
        double[] pressure = run.column(SURFACE, "pressure");
        int nose = pressure.length / 2;
        assertThat(pressure[nose - 3]).isNotCloseTo(pressure[nose + 2], withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"muscl", "weno", "cweno", "dg"})
    void doubleMachReflectionKeepsItsIncidentShockInPlace(String method) throws IOException {
        CaseRun run = run(
                "double-mach",
                "scheme.method=" + method,
                "mesh.rectangle.cells=[96, 30]",
                "line=[{name='top', from=[2.5, 0.85], to=[3.2, 0.85]}]");
        assertThat(run.number("/time")).isEqualTo(0.2);
        assertThat(run.number("/mass_error")).isLessThan(1e-12);
        assertThat(crossing(run, "density", (8 + 1.4) / 2))
                .isCloseTo(1.0 / 6 + (0.85 + 4) / Math.sqrt(3), within(1.0 / 30));
    }

    @ParameterizedTest
    @ValueSource(strings = {"muscl", "weno", "cweno", "dg"})
    void theBlastWavesEndWhereWoodwardAndColellaFindThem(String method) throws IOException {
        CaseRun run = run("blast-waves", "scheme.method=" + method);
        assertThat(run.number("/time")).isEqualTo(0.038);
        assertThat(run.number("/mass_error")).isLessThan(1e-12);
        double[] density = run.column(LINES, "density");
        double[] x = run.column(LINES, "x");
        int lastDense = IntStream.range(0, x.length)
                .filter(k -> density[k] > 0.55)
                .max()
                .orElseThrow();
        // Converged, the two shocks that have passed each other stand at 0.647 and 0.865, and the peak is 6.5 high.
        assertThat(crossing(run, "density", 3.5)).isCloseTo(0.647, within(0.01));
        assertThat(x[lastDense]).isCloseTo(0.865, within(0.01));
        assertThat(Arrays.stream(density).max().orElseThrow()).isBetween(5.0, 6.6);
    }

    @Test
    void theSlowShockKeepsItsSpeedAndShedsLittle() throws IOException {
        CaseRun run = run("slow-shock");
        assertThat(crossing(run, "density", 3.4)).isCloseTo(0.25 + 0.1 * 4, within(1.0 / 200));
        double[] behind = Arrays.copyOf(run.column(LINES, "density"), 300);
        double noise = Arrays.stream(behind)
                .map(density -> Math.abs(density / 5.4 - 1))
                .max()
                .orElseThrow();
        System.out.println("slow shock: noise " + noise);
        assertThat(noise).isLessThan(0.02);
    }
}
