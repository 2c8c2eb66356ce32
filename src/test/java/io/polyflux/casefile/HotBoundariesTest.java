package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.api.Setup;
import io.polyflux.api.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run in three legs, each a hot start from the one before, against an unbroken one. Frames set the steps of both. */
class HotBoundariesTest {
    private static final double LEG = 0.5;
    private static final String OUTFLOW = "{ type = 'outflow' }";
    private static final String SEA = "{ type = 'open-sea', surface = '1 + 0.3 * sin(2 * clock)', tracer = 1 }";

    @TempDir
    Path folder;

    private static Setup channel(String boundary) {
        return new Setup()
                .rectangle(0, 2, 0, 1, 4, 2)
                .set("boundary.default.type", "wall")
                .set("boundary.left", boundary)
                .set("output.every", 1.0 / 64)
                .threads(1);
    }

    private static Setup water(String boundary) {
        return channel(boundary)
                .system("shallow-water")
                .set("equations.gravity", 2)
                .set("equations.bed", "0.1 * x + 0.05 * y")
                .set("equations.manning", 0.03)
                .set("initial", "{ surface = 'if(x > 1, 1.4, 1)', tracer = 'if(x > 1, 1, 0)' }");
    }

    /** Hot gas leaves through the boundary, and the low pressure behind it then draws gas in. */
    private static Setup gas(String boundary) {
        return channel(boundary)
                .system("euler")
                .set("initial.density", "if(x > 0.2, 0.7, 1.4 + y)")
                .set("initial.u", "if(x < 1, -0.5, 0)")
                .set("initial.pressure", 1);
    }

    private double[] leg(Setup setup, int number, String variable) {
        if (number > 0) {
            setup.set("initial", "{ file = '" + folder.resolve("leg" + (number - 1)) + "' }");
        }
        try (Simulation run = setup.set("define.clock", "t + " + number * LEG)
                .set("time.end", LEG)
                .start()) {
            run.run(folder.resolve("leg" + number));
            assertThat(run.notes()).isEmpty();
            return run.values(variable);
        }
    }

    private void assertFollows(Setup setup, String variable) {
        double[] unbroken;
        try (Simulation run = setup.set("define.clock", "t").start()) {
            for (int frame = 1; frame <= 3 * LEG * 64; frame++) {
                run.advanceTo(frame / 64.0);
            }
            unbroken = run.values(variable);
        }
        leg(setup, 0, variable);
        leg(setup, 1, variable);
        assertThat(leg(setup, 2, variable)).containsExactly(unbroken, within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ type = 'wall' }",
                "{ type = 'outflow' }",
                "{ type = 'state', surface = '1 + 0.1 * clock', u = 0.1 }",
                "{ type = 'level', surface = '1 + 0.1 * clock' }",
                "{ type = 'discharge', discharge = '0.2 * clock' }",
                "{ type = 'normal-depth', slope = 1e-4 }",
                "{ type = 'rating-curve', rating = [[0, 0], [2, 0.5]] }",
                "{ type = 'open-sea' }",
                SEA
            })
    void waterFollowsTheUnbrokenRun(String boundary) {
        assertFollows(water(boundary), "depth");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ type = 'outflow' }",
                "{ type = 'state', density = 1, pressure = '1 + 0.1 * clock' }",
                "{ type = 'farfield', density = 1, u = 0.2, pressure = 1 }",
                "{ type = 'total-inlet', total_density = 1, total_pressure = 1.1 }",
                "{ type = 'pressure-outlet', pressure = '1 + 0.2 * clock' }"
            })
    void gasFollowsTheUnbrokenRun(String boundary) {
        assertFollows(gas(boundary), "density");
    }

    @Test
    void waterOverALeveeFollowsTheUnbrokenRun() {
        Setup village = new Setup()
                .mesh(Path.of("meshes/village.msh"))
                .system("shallow-water")
                .set("initial.surface", "if(x < 480230, 2, 1.5)")
                .set("boundary.default.type", "wall")
                .set("boundary.levee", "{ type = 'levee', crest = 1 }")
                .set("output", "{ every = 0.015625, gis = false }")
                .threads(1);
        assertFollows(village, "depth");
    }

    private static Setup outflow(String system) {
        return switch (system) {
            case "water" -> water(OUTFLOW);
            case "gas" ->
                gas(OUTFLOW)
                        .set(
                                "initial",
                                "{ density = 1, u = '0.05 * cos(3 * y + x)', pressure = '1 + 0.02 * sin(3 * x + y)' }");
            default -> channel(OUTFLOW).system("acoustics").set("initial.pressure", "sin(3 * x + y)");
        };
    }

    private Setup hot(Setup setup, String keys) {
        return setup.set("initial", "{ file = '" + folder.resolve("leg0") + "'" + keys + " }");
    }

    private static double[] after(Setup setup, String variable, int warnings) {
        try (Simulation run = setup.start()) {
            assertThat(run.notes()).hasSize(warnings).allMatch(note -> note.contains("the state outside comes from"));
            run.advanceTo(LEG);
            return run.values(variable);
        }
    }

    /** The waves are weak, since a gas that has moved far from its first state forgets it. */
    @ParameterizedTest
    @CsvSource({"water, depth", "gas, density", "sound, pressure"})
    void outflowKeepsTheFirstStateWhileItsCaseIsThere(String system, String variable) throws IOException {
        Setup setup = outflow(system);
        assertFollows(setup, variable);
        double[] continued = after(hot(setup, ""), variable, 0);
        Files.delete(folder.resolve("leg0/case.toml"));
        double[] afresh = after(setup, variable, 1);
        assertThat(IntStream.range(0, afresh.length).mapToDouble(cell -> Math.abs(afresh[cell] - continued[cell])))
                .anyMatch(difference -> difference > 1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "outflow | 0.05 | , depth = 1",
                "outflow | 0.05 | , u = 0",
                "outflow | 0.2  | ''",
                "wall    | 0.05 | ''"
            })
    void outflowStartsAfreshAfterAChange(String earlier, double slope, String keys) throws IOException {
        leg(water("{ type = '" + earlier + "' }"), 0, "depth");
        Setup setup = hot(water(OUTFLOW).set("equations.bed", "0.1 * x + " + slope + " * y"), keys);
        double[] depths = after(setup, "depth", 0);
        Files.delete(folder.resolve("leg0/case.toml"));
        assertThat(after(setup, "depth", earlier.equals("wall") ? 1 : 0)).containsExactly(depths);
    }

    @Test
    void outflowDoesWithoutTheEarlierRunsInput() throws IOException {
        Setup setup = water(OUTFLOW);
        leg(setup, 0, "depth");
        leg(setup, 1, "depth");
        Files.move(folder.resolve("leg0"), folder.resolve("moved"));
        after(setup.set("initial", "{ file = '" + folder.resolve("leg1") + "' }"), "depth", 1);
    }

    @Test
    void aFrameWithoutItsCaseIsWarnedOf() throws IOException {
        Setup setup = water(SEA);
        leg(setup, 0, "depth");
        Files.delete(folder.resolve("leg0/case.toml"));
        try (Simulation run = setup.set("initial", "{ file = '" + folder.resolve("leg0") + "' }")
                .start()) {
            assertThat(run.notes()).singleElement().asString().contains("boundary.left: the still level comes from");
        }
    }
}
