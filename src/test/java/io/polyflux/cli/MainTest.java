package io.polyflux.cli;

import static io.polyflux.casefile.SampleCases.ON_SQUARE;
import static io.polyflux.casefile.SampleCases.SQUARE_MESH;
import static io.polyflux.casefile.SampleCases.WATER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.polyflux.casefile.SampleCases;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 1 1 0.5   | 3 1 one 0.5   | square.msh:16: | one
            surface = 1 | surfce = 1    | case.toml:7:   | did you mean "surface"?
            surface = 1 | surface = "(" | case.toml:7:   | column 2
            .default    | .inlte        | case.toml:10:  | did you mean "inlet"?
            """)
    void runAndCheckRefuseBadInputWithFileLineAndCause(String right, String wrong, String place, String cause) {
        write("square.msh", SQUARE_MESH.replace(right, wrong));
        Path file = write("case.toml", (ON_SQUARE + "[boundary.default]\ntype = 'wall'").replace(right, wrong));
        Invocation run = Invocation.of("run", file, "--out", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(place, cause).doesNotContain("Exception");
        assertThat(Invocation.of("check", file)).isEqualTo(run);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chek                      | Did you mean: polyflux check?
            mesh                      | Missing required subcommand
            run                       | CASE.toml
            run absent.toml           | absent.toml: no such case file
            run a.toml --threads 0    | --threads 0: must be from 1
            run a.toml --threads many | --threads
            mesh info absent.msh      | absent.msh
            """)
    void badArgumentsExitWith2(String arguments, String message) {
        Invocation invocation = Invocation.of((Object[]) arguments.split(" "));
        assertThat(invocation.status()).isEqualTo(2);
        assertThat(invocation.err()).contains(message).doesNotContain("\tat ");
    }

    @Test
    void aRealProcessWritesIntoItsWorkingDirectoryAndDrawsABarOnATerminal() throws Exception {
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        Path err = folder.resolve("err.txt");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dpolyflux.terminal=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        write("bay.toml", WATER).toString())
                .directory(elsewhere.toFile())
                .redirectError(err.toFile())
                .start();
        assertThat(process.getInputStream())
                .asString(UTF_8)
                .contains("scalar kernels")
                .doesNotContain("%");
        assertThat(process.waitFor()).isZero();
        assertThat(elsewhere.resolve("bay.out/solution.pvd")).isNotEmptyFile();
        assertThat(err).content().contains("% [");
    }

    @Test
    void debugAddsTheStackTrace() {
        assertThat(Invocation.of("check", "absent.toml", "--debug").err()).contains("\tat io.polyflux");
    }

    @Test
    void checkPrintsAValidCaseWithEstimates() {
        Invocation check = Invocation.of("check", write("case.toml", WATER));
        assertThat(check.out())
                .contains("gravity = 9.81", "# Cells: 160", "# Memory: about", "# Steps: about", "element");
        assertThat(Invocation.of("check", write("again.toml", check.out()))).isEqualTo(check);
    }

    @Test
    void meshInfoDescribesAMeshInWordsAndInJson() throws IOException {
        Path mesh = write("square.msh", SQUARE_MESH);
        assertThat(Invocation.of("mesh", "info", mesh).out())
                .contains("2 triangles", "open sea", "weir", "level", "element");
        JsonNode info = new ObjectMapper()
                .readTree(Invocation.of("mesh", "info", mesh, "--json").out());
        assertThat(info.get("cells").asInt()).isEqualTo(2);
        assertThat(info.get("triangles").asInt()).isEqualTo(2);
        assertThat(info.get("quads").asInt() + info.get("polygons").asInt()).isZero();
        assertThat(info.get("area").asDouble()).isOne();
        assertThat(info.get("boundary_edges").asInt()).isEqualTo(4);
        assertThat(info.get("boundaries")).hasToString("{\"inlet\":1,\"open sea\":1,\"bank\":1,\"7\":1}");
    }

    @Test
    void listsTheChoicesAndTheVersion() {
        assertThat(Invocation.of("list").out())
                .contains("shallow-water", "outflow", "hllc", "venkatakrishnan", "ssprk3");
        assertThat(Invocation.of("--version").out()).startsWith("polyflux ");
    }

    @Test
    void listsWhichFluxSuitsWhichSystem() {
        assertThat(Invocation.of("list").out())
                .containsPattern("shallow-water +x  x  x  x  x  x  x  x  x  x  x  D  x  x  x  \\.  \\.\\R")
                .containsPattern("burgers +x  x  x  x  x  x  \\.  \\.  D  x  x  \\.  x  x  x  x  \\.\\R");
    }

    @Test
    void lackOfMemorySaysHowToGiveMore() {
        StringWriter err = new StringWriter();
        assertThat(Failures.report(new OutOfMemoryError(), false, new PrintWriter(err)))
                .isOne();
        assertThat(err.toString()).containsPattern("JAVA_OPTS=-Xmx[1-9][0-9]*g");
    }

    private Path write(String name, String text) {
        return SampleCases.write(folder.resolve(name), text);
    }
}
