package io.polyflux.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramTest {
    @TempDir
    Path folder;

    private static Setup ramp() {
        return new Setup()
                .rectangle(0, 2, 0, 1, 4, 2)
                .system("advection")
                .set("initial.q", (x, y) -> x - 1)
                .set("boundary.default.type", "state")
                .set("boundary.default.q", (x, y, t) -> x - 1 - t)
                .set("scheme.method", "dg")
                .set("scheme.limiter", "none");
    }

    @Test
    void aProgramStepsAndObserves() {
        try (Simulation simulation = ramp().start()) {
            List<Double> times = new ArrayList<>();
            simulation.onStep(now -> times.add(now.time()));
            simulation.step();
            simulation.advanceTo(0.25);
            assertThat(times).hasSize((int) simulation.steps()).isSorted().endsWith(0.25);
            assertThat(simulation.values("q")[3]).isCloseTo(simulation.x(3) - 1.25, within(1e-12));
            assertThat(simulation.valueAt("q", simulation.x(3), simulation.y(3)))
                    .isEqualTo(simulation.values("q")[3]);
            assertThat(simulation.area(3) * simulation.cellCount()).isEqualTo(2);
        }
    }

    @Test
    void aRunWritesTheUsualFolderFromWhereItIs() throws IOException {
        try (Simulation simulation =
                ramp().set("time.end", 0.3).set("output.every", 0.1).start()) {
            simulation.advanceTo(0.15);
            simulation.run(folder);
        }
        JsonNode summary =
                new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
        assertThat(summary.get("time").doubleValue()).isEqualTo(0.3);
        // The total of q starts at zero.
        assertThat(summary.get("mass_error").isNumber()).isTrue();
        assertThat(summary.get("mass_error").doubleValue()).isLessThan(1e-14);
        assertThat(Files.readString(folder.resolve("solution.pvd")).split("<DataSet"))
                .hasSize(1 + 3);
    }

    @Test
    void aProgramResumesItsRun() {
        Setup setup = ramp().set("output.every", 0.1);
        try (Simulation first = setup.set("time.end", 0.1).start()) {
            first.run(folder.resolve("out"));
        }
        try (Simulation resumed = setup.set("time.end", 0.2).start();
                Simulation unbroken = setup.start()) {
            resumed.onStep(run -> assertThat(run.time()).isGreaterThan(0.1));
            resumed.resume(folder.resolve("out"));
            unbroken.run(folder.resolve("unbroken"));
            assertThat(resumed.values("q")).isEqualTo(unbroken.values("q"));
        }
    }

    @Test
    void aRunStartsFromAFrameWhateverItsVectorsAreCalled() {
        Setup light = new Setup(Path.of("cases/maxwell.toml"))
                .set("mesh.rectangle.cells", "[4, 4]")
                .set("scheme.method", "muscl");
        try (Simulation first = light.start()) {
            first.run(folder);
            try (Simulation second = light.set("initial", "{}")
                    .set("initial.file", folder.toString())
                    .start()) {
                assertThat(second.values("hy")).isEqualTo(first.values("hy"));
            }
        }
    }

    @Test
    void aSeriesIsAFunctionOfTime() {
        Setup basin = new Setup()
                .rectangle(0, 2, 0, 1, 4, 2)
                .system("shallow-water")
                .set("initial.depth", 1)
                .set("equations.rain", t -> 2 * t)
                .set("boundary.default.type", "wall")
                .set("time.end", 0.5);
        try (Simulation simulation = basin.start()) {
            simulation.run();
            assertThat(simulation.valueAt("depth", 1, 0.3)).isCloseTo(1.25, within(1e-12));
        }
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> ramp().set("scheme.ordre", 2)
                        .set("equations.u", (x, y, t) -> t)
                        .set("initial.q", (x, y) -> Double.NaN)
                        .start())
                .isExactlyInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("scheme.ordre: unknown key", "equations.u: cannot depend on t", "initial.q");
        Simulation simulation = ramp().start();
        assertThatThrownBy(() -> simulation.values("Q")).hasMessageContaining("unknown variable \"Q\"");
        assertThatThrownBy(() -> simulation.valueAt("q", 3, 0)).hasMessageContaining("outside the mesh");
        assertThatThrownBy(() -> simulation.advanceTo(-1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(simulation::run).hasMessageContaining("time.end");
        simulation.close();
        assertThatThrownBy(simulation::step).hasMessageContaining("closed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "maxwell | equations.matrix_x | [[0, 0, 1], [0, 0, 0], [-1, 0, 0]] | not hyperbolic",
                "maxwell | equations.matrix_x | [[1, 1, 0], [0, 1, 0], [0, 0, 2]] | not hyperbolic",
                "maxwell | equations.matrix_y | [[0, 1], [1, 0]] | 3 rows",
                "maxwell | equations.variables | [\"hx\", \"hy\", \"hx\"] | used twice",
                "maxwell | equations.vectors.h | [\"ez\", \"hy\"] | follow each other",
                "buckley-leverett | equations.flux_x | q * x | q alone",
                "buckley-leverett | equations.flux_x | q * s | q alone",
                "isothermal | initial.density | 0 | above 0",
                "burgers | initial | {} | needs q",
            })
    void aSystemsMistakesAreNamed(String name, String key, String value, String complaint) {
        Setup setup = new Setup(Path.of("cases", name + ".toml")).set(key, value);
        assertThatThrownBy(setup::start).hasMessageContaining(complaint).hasMessageNotContaining("\n");
    }
}
