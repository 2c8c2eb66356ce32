package io.polyflux.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.polyflux.api.HyperbolicSystem;
import io.polyflux.api.Setup;
import io.polyflux.api.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Something brief happens a day into a month in which nothing else does. */
class ForesightTest {
    private static final double MONTH = 2_592_000;
    private static final double AFTERWARDS = 93_000;
    private static final String BOX = "if(t > 90000 and t < 91800, 1, 0)";
    private static final String BELL = "exp(-((t - 90900) / 100)^2)";
    private static final double BELL_AREA = 100 * Math.sqrt(Math.PI);

    @TempDir
    Path folder;

    private static Setup basin(double size, double depth) {
        return new Setup()
                .rectangle(0, size, 0, size / 5, 10, 2)
                .system("shallow-water")
                .set("initial.depth", depth)
                .set("boundary.default.type", "wall")
                .set("time.end", MONTH)
                .threads(1);
    }

    private static Setup beach(double film) {
        return basin(100, film).set("equations.bed", "0.01 * x").set("equations.manning", 0.03);
    }

    private static void stepPastThePulse(Simulation run) {
        while (run.time() < AFTERWARDS) {
            run.step();
        }
    }

    private static double deepest(Setup setup) {
        double[] deepest = {0};
        try (Simulation run = setup.start()) {
            run.onStep(now -> deepest[0] = Math.max(deepest[0], now.valueAt("depth", 12, 9)));
            stepPastThePulse(run);
        }
        return deepest[0];
    }

    private static double mean(Setup setup, String variable) {
        try (Simulation run = setup.start()) {
            stepPastThePulse(run);
            return Arrays.stream(run.values(variable)).average().orElseThrow();
        }
    }

    /** The gauge's bed is at 0.133, so a level of 0.5 floods it by 0.367, and the wave that comes in by a little more. */
    @ParameterizedTest
    @CsvSource({"level, 0, muscl", "level, 1e-9, muscl", "level, 0, weno", "level, 0, dg", "state, 0, muscl"})
    void aSurgeFromATableFloodsADryBeach(String type, double film, String method) throws IOException {
        Path table = Files.writeString(
                folder.resolve("surge.csv"), "time,level\n0,-1\n90000,-1\n90600,0.5\n91200,0.5\n91800,-1\n3e6,-1\n");
        Setup setup = beach(film)
                .set("scheme.method", method)
                .set("boundary.left.type", type)
                .set("boundary.left.surface", "{ file = '" + table + "' }");
        assertThat(deepest(setup)).isBetween(0.366, 0.4);
    }

    /** The same pulse at the start of a short run, whose steps cannot miss it, says how deep it floods. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            level     | surface   | -1 + 1.5 * exp(-((t - WHEN) / 300)^2)
            level     | surface   | 0.5 - abs(t - WHEN) / 400
            level     | surface   | 0.3 - ((t - WHEN) / 500)^2
            state     | surface   | -1 + 1.5 * exp(-((t - WHEN) / 300)^2 - (y / 1000)^2)
            open-sea  | surface   | if(abs(t - WHEN) < 300, 0.3, -1)
            discharge | discharge | 2 * exp(-((t - WHEN) / 100)^2)
            """)
    void aPulseFloodsAsDeepLateInALongRunAsInAShortOne(String type, String key, String formula) {
        Supplier<Setup> beach = () -> type.equals("open-sea")
                ? beach(0).set("boundary.left.type", type).set("boundary.left.still_level", -1)
                : beach(0).set("boundary.left.type", type);
        double[] expected = {0};
        try (Simulation brief = beach.get()
                .set("boundary.left." + key, formula.replace("WHEN", "900"))
                .start()) {
            brief.onStep(now -> expected[0] = Math.max(expected[0], now.valueAt("depth", 12, 9)));
            IntStream.rangeClosed(1, 1500).forEach(k -> brief.advanceTo(2 * k));
        }
        assertThat(expected[0]).isGreaterThan(0.1);
        assertThat(deepest(beach.get().set("boundary.left." + key, formula.replace("WHEN", "90900"))))
                .isCloseTo(expected[0], withinPercentage(2));
    }

    /** The deepest basin has steps of a quarter of an hour, and the film's would last for days. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-5, 1})
    void rainAndInflowsDeliverAllTheirWater(double depth) {
        assertThat(mean(basin(1e5, depth).set("equations.rain", "1e-5 * " + BOX), "depth") - depth)
                .isCloseTo(0.018, withinPercentage(1e-6));
        assertThat(mean(basin(1e5, depth).set("equations.rain", "1e-5 * " + BELL), "depth") - depth)
                .isCloseTo(1e-5 * BELL_AREA, withinPercentage(1e-3));
        String inflow = "[{ x = 5e4, y = 1e4, radius = 5e3, discharge = '2e3 * " + BELL + "' }]";
        assertThat(mean(basin(1e5, depth).set("inflow", inflow), "depth") - depth)
                .isCloseTo(1e-6 * BELL_AREA, withinPercentage(1e-3));
        Setup program = basin(1e5, depth).set("equations.rain", t -> t > 90000 && t < 90060 ? 1e-5 : 0);
        assertThat(mean(program, "depth") - depth).isCloseTo(6e-4, withinPercentage(1e-4));
    }

    /** The storm crosses each place in the same time, and cannot be split into a pattern and a strength. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-5, 1})
    void aTravellingStormDeliversItsWater(double depth) {
        Setup formula = basin(1e5, depth).set("equations.rain", "1e-5 * exp(-((t - 90000 - x / 100) / 100)^2)");
        assertThat(mean(formula, "depth") - depth).isCloseTo(1e-5 * BELL_AREA, withinPercentage(1));
        Setup program =
                basin(1e5, depth).set("equations.rain", (x, y, t) -> Math.abs(t - 90000 - x / 100) < 900 ? 1e-5 : 0);
        assertThat(mean(program, "depth") - depth).isCloseTo(0.018, withinPercentage(depth < 1 ? 1 : 10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hancock", "ssprk2", "rk5"})
    void aGustGivesStillWaterItsImpulse(String stepper) {
        Supplier<Setup> sea = () -> basin(1e6, 1).periodic("left", "right").set("scheme.stepper", stepper);
        assertThat(mean(sea.get().set("equations.wind.stress_x", BOX), "u")).isCloseTo(1.8, withinPercentage(1e-3));
        assertThat(mean(sea.get().set("equations.wind.stress_x", BELL), "u"))
                .isCloseTo(BELL_AREA / 1000, withinPercentage(1));
    }

    @Test
    void aSpillComesWithTheRain() {
        Setup setup = basin(1e6, 1)
                .set("initial.tracer", 0)
                .set("equations.rain", 1e-9)
                .set("equations.rain_tracer", BOX);
        assertThat(mean(setup, "tracer")).isCloseTo(1800e-9, withinPercentage(0.02));
    }

    @Test
    void aGasAtRestFeelsABriefChangeOfPressure() {
        Setup setup = new Setup()
                .rectangle(0, 1e5, 0, 2e4, 10, 2)
                .system("euler")
                .set("initial", "{ density = 1.4, pressure = 1 }")
                .set("boundary.default.type", "wall")
                .set("boundary.left", "{ type = 'pressure-outlet', pressure = '1 - 1e-3 * " + BELL + "' }")
                .set("time.end", MONTH)
                .threads(1);
        // Acoustics: the outlet draws the mass dp / c through a unit of its length.
        assertThat(1.4 - mean(setup, "density")).isCloseTo(1e-3 * BELL_AREA / 1e5, withinPercentage(3));
    }

    private record Dose(double speed) implements HyperbolicSystem {
        @Override
        public String name() {
            return "dose";
        }

        @Override
        public List<String> variables() {
            return List.of("q");
        }

        @Override
        public void flux(double[] q, double nx, double ny, double[] flux) {
            flux[0] = speed * nx * q[0];
        }

        @Override
        public double fastestWave(double[] q, double nx, double ny) {
            return speed * nx;
        }

        @Override
        public void source(double[] q, double time, double[] source) {
            source[0] = time > 90000 && time < 91800 ? 1 : 0;
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 1e-5})
    void aUsersSourceIsHeeded(double speed) {
        Setup setup = new Setup()
                .rectangle(0, 1, 0, 1, 3, 3)
                .periodic("left", "right")
                .periodic("bottom", "top")
                .system(new Dose(speed))
                .set("initial.q", 0)
                .set("time.end", MONTH)
                .threads(1);
        assertThat(mean(setup, "q")).isCloseTo(1800, within(0.2));
    }

    /** Steps that already resolve the data stay as they are, even where the formula's bounds are loose. */
    @ParameterizedTest
    @ValueSource(strings = {"sin(t / 20)", "t / (t + 100)", "sin(t)^2 + cos(t)^2", "t"})
    void smoothDataCostNoSteps(String wind) {
        try (Simulation calm = basin(100, 1).start();
                Simulation windy = basin(100, 1)
                        .set("equations.wind.stress_x", "1e-9 * (" + wind + ")")
                        .start()) {
            calm.advanceTo(2000);
            windy.advanceTo(2000);
            assertThat(windy.steps()).isEqualTo(calm.steps());
        }
    }

    @Test
    void noiseCannotHoldARunUp() {
        Setup noisy = basin(100, 1).set("equations.wind.stress_x", "1e-9 * mod(1e15 * sin(t), 7)");
        try (Simulation run = noisy.set("time.end", 100).set("time.steps", 5000).start()) {
            run.run();
            assertThat(run.time()).isEqualTo(100);
        }
    }
}
