package io.polyflux.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BreakdownTest {
    private static final String CHANNEL = """
            [mesh]
            rectangle = { x = [0, 10], y = [0, 1], cells = [10, 1], shape = "quads" }
            [equations]
            system = "euler"
            [initial]
            density = 1
            pressure = 1
            [boundary.left]
            type = "state"
            density = 1
            pressure = 1
            [boundary.default]
            type = "wall"
            [time]
            end = 4
            """;

    /** Sound is ten million times as fast in the gas that then comes in, so each step is physical, and tiny. */
    private static final String HOT_GAS = "boundary.left.pressure=if(t<1,1,1e14) output.every=1";

    @TempDir
    Path folder;

    @Test
    void theSummaryOfABreakdownHasTheWarningOnceHoweverOftenItIsResumed() throws IOException {
        String everyStep = HOT_GAS + " output.checkpoint_minutes=1e-12";
        run(everyStep);
        JsonNode warnings = summary().required("warnings");
        assertThat(warnings).anyMatch(warning -> warning.asText().contains("limits the time step"));

        assertThat(run(everyStep + " --resume").status()).isEqualTo(3);
        assertThat(summary().required("warnings")).isEqualTo(warnings);
    }

    @Test
    void aCollapsingStepStopsTheRunAndNamesTheCell() throws IOException {
        Invocation run = run(HOT_GAS);

        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.err())
                .containsPattern("warning: at t = 1, element [0-9]+ at .* limits the time step")
                .containsPattern(
                        "broke down at t = 1.0000[0-9]* in element [0-9]+ at \\(.*\\): the time step collapsed from")
                .containsPattern("last good state: density = .*, u = .*, pressure = ")
                .contains("time.min_step = 0");
        assertThat(summary().get("status").asText()).isEqualTo("breakdown");
        assertThat(folder.resolve("out/solution.pvd"))
                .content()
                .contains("timestep=\"" + summary().get("time").asDouble());
    }

    @Test
    void aShortRunOfTinyStepsIsLeftToFinish() throws IOException {
        assertThat(run(HOT_GAS + " time.end=1.00001 time.min_step=0").status()).isZero();
        assertThat(summary().get("steps").asInt()).isGreaterThan(200);
    }

    @Test
    void theUserMaySetTheLeastStep() throws IOException {
        Invocation run = run("time.end=1000 time.min_step=1");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("below time.min_step");
        assertThat(summary().get("steps").asInt()).isEqualTo(100);
    }

    @Test
    void aSliverIsBlamedForAStepThatIsHopelessFromTheStart() throws IOException {
        Path mesh = Files.writeString(folder.resolve("sliver.msh"), """
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $Nodes
                5
                1 0 0 0
                2 1 0 0
                3 1 1 0
                4 0 1 0
                5 0.5 1e-7 0
                $EndNodes
                $Elements
                5
                1 1 2 1 1 4 1
                71 2 2 9 1 2 3 5
                72 2 2 9 1 1 2 5
                73 2 2 9 1 3 4 5
                74 2 2 9 1 4 1 5
                $EndElements
                """);
        Path file = ResumeCases.write(folder, CHANNEL.replace("boundary.left", "boundary.1"));

        Invocation run = ResumeCases.run(file, folder.resolve("out"), "time.end=1e4 mesh.file=" + mesh);

        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.err()).contains("in element 72 at (0.5", "steps to reach time.end", "mend the mesh");
    }

    @Test
    void repairsAreCounted() throws IOException {
        assertThat(run("").status()).isZero();
        assertThat(summary().get("repairs").asInt()).isZero();

        Invocation run = run("scheme.limiter=none initial.u=if(x<5,-20,20) time.steps=20");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(summary().get("repairs").asInt()).isPositive();
        assertThat(run.out()).contains("dropped to first order");
    }

    private Invocation run(String settings) throws IOException {
        return ResumeCases.run(ResumeCases.write(folder, CHANNEL), folder.resolve("out"), settings, "--overwrite");
    }

    private JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out/summary.json").toFile());
    }
}
