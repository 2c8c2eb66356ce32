package io.polyflux.cli;

import static io.polyflux.cli.ResumeCases.BLAST;
import static io.polyflux.cli.ResumeCases.RIVER;
import static io.polyflux.cli.ResumeCases.SCALAR;
import static io.polyflux.cli.ResumeCases.STEADY;
import static io.polyflux.cli.ResumeCases.assertSameResults;
import static io.polyflux.cli.ResumeCases.digests;
import static io.polyflux.cli.ResumeCases.flipByte;
import static io.polyflux.cli.ResumeCases.run;
import static io.polyflux.cli.ResumeCases.runWell;
import static io.polyflux.cli.ResumeCases.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
    @TempDir
    Path folder;

    private Path file;
    private Path out;
    private Path unbroken;

    @BeforeEach
    void writeTheCase() throws IOException {
        file = write(folder, RIVER);
        out = folder.resolve("out");
        unbroken = folder.resolve("unbroken");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scheme.method=muscl", "scheme.method=dg scheme.order=2"})
    void aDamagedCheckpointFallsBackAndTheResultsAreThoseOfAnUnbrokenRun(String scheme) throws IOException {
        resumeFromTheMiddle(RIVER, scheme + " output.checkpoint=0.65");
    }

    @Tag("validation")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "scheme.method=first-order",
                "scheme.stepper=ssprk2",
                "scheme.flux=force",
                "scheme.limiter=venkatakrishnan",
                "scheme.method=weno scheme.order=3",
                "scheme.method=cweno scheme.order=3 scheme.stepper=ader",
                "scheme.method=cweno scheme.order=5 scheme.stepper=rk5",
                "scheme.method=dg scheme.order=1",
                "scheme.method=dg scheme.order=3 scheme.stepper=ssprk3",
                "scheme.method=dg scheme.order=3 scheme.stepper=ader",
                "scheme.method=dg scheme.order=5"
            })
    void everyMethodResumesOnEverySystem(String scheme) throws IOException {
        resumeFromTheMiddle(RIVER, scheme + " output.checkpoint=0.65");
        resumeFromTheMiddle(BLAST, scheme + " output.checkpoint=0.007");
        resumeFromTheMiddle(SCALAR, scheme + " output.checkpoint=0.17");
    }

    private void resumeFromTheMiddle(String text, String settings) throws IOException {
        write(folder, text);
        runWell(file, unbroken, settings, "--overwrite");
        runWell(file, out, settings, "--overwrite");
        flipByte(out.resolve("checkpoint.bin"), 1000);

        Invocation resumed = runWell(file, out, settings, "--resume");

        assertThat(resumed.err()).contains("warning: ", "checkpoint.bin is damaged", "the one before");
        assertSameResults(out, unbroken);
    }

    @Test
    void aLaterEndExtendsAFinishedRun() throws IOException {
        runWell(file, unbroken, "time.end=0.5 output.detail=polynomial");
        runWell(file, out, "time.end=0.3 output.detail=polynomial");
        assertThat(runWell(file, out, "time.end=0.5 output.detail=polynomial", "--resume")
                        .err())
                .isEmpty();
        assertSameResults(out, unbroken);

        runWell(file, out, "time.end=0.5 output.detail=polynomial", "--resume");
        assertSameResults(out, unbroken);
        assertThat(run(file, out, "time.end=0.4 output.detail=polynomial", "--resume")
                        .err())
                .contains("t = 0.5", "past time.end");
    }

    @Test
    void aSteadyRunResumesWithItsResidualAndForces() throws IOException {
        write(folder, STEADY);
        runWell(file, unbroken, "output.checkpoint=3");
        runWell(file, out, "output.checkpoint=3");
        Files.delete(out.resolve("checkpoint.bin"));

        for (int again = 0; again < 2; again++) {
            assertThat(runWell(file, out, "output.checkpoint=3 --resume").err()).isEmpty();
            assertSameResults(out, unbroken);
        }
        assertThat(runWell(file, out, "time.steady=5e-3 --resume").out()).contains("Converged");
        assertThat(Files.readString(out.resolve("residuals.csv")))
                .startsWith(Files.readString(unbroken.resolve("residuals.csv")))
                .hasSizeGreaterThan((int) Files.size(unbroken.resolve("residuals.csv")));
    }

    @Test
    void aRunMayTurnSteadyOnResuming() throws IOException {
        runWell(file, out, "time.end=0.1");
        runWell(file, out, "time.end=0.2 time.steady=1e-9 --resume");
        assertThat(out.resolve("residuals.csv")).content().startsWith("step,").doesNotContain("\n1,");
    }

    @Test
    void aChangedCaseIsRefusedByNameAndNothingIsTouched() throws IOException {
        runWell(file, out, "time.end=0.1");
        Map<String, String> before = digests(out);
        Files.writeString(folder.resolve("flow.csv"), "time,flow\n0,1\n0.5,4\n1000,2\n");

        Invocation refused =
                run(file, out, "--resume equations.gravity=9.8 mesh.rectangle.cells=[16,6] gauge.pier.x=7");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err())
                .contains(
                        "equations.gravity was 9.81, and is now 9.8",
                        "mesh.rectangle.cells was [16, 5], and is now [16, 6]",
                        "boundary.left.discharge.file names a file whose content has changed",
                        "gauge[1].x was 6.6, and is now 7")
                .doesNotContain("time.end");
        assertThat(digests(out)).isEqualTo(before);
    }

    @Test
    void everyFileOfAMeshCounts() throws IOException {
        Files.writeString(folder.resolve("m.ele"), "2 3 0\n1 1 2 3\n2 1 3 4\n");
        String nodes = "4 2 1 0\n1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0.25\n";
        Files.writeString(folder.resolve("m.node"), nodes);
        write(folder, BLAST.replaceFirst("rectangle = .*", "file = 'm.ele'"));
        runWell(file, out, "time.steps=1");
        runWell(file, out, "time.steps=2 --resume");
        Files.writeString(folder.resolve("m.node"), nodes.replace("0.25", "0.26"));

        assertThat(run(file, out, "--resume").err()).contains("mesh.file names a file whose content has changed");
    }

    @Test
    void theSameCaseResumesFromAnotherPlaceAndInOtherWords() throws IOException {
        runWell(file, out, "time.end=0.1");
        Path moved = write(
                Files.createDirectory(folder.resolve("elsewhere")),
                RIVER.replace("radius = 1", "radius = 1.0 # metres"));
        Files.delete(folder.resolve("flow.csv"));

        assertThat(runWell(moved, out, "--resume time.end=0.2 equations.gravity=9.81")
                        .err())
                .isEmpty();
        assertThat(runWell(out.resolve("case.toml"), out, "--resume time.end=0.3 time.cfl=0.5")
                        .err())
                .contains("time.cfl was 0.9, and is now 0.5");
    }

    @Test
    void withoutACheckpointTheRunStartsAtTheBeginningAndKeepsWhatWasThere() throws IOException {
        assertThat(runWell(file, out, "time.end=0.1 --resume").err()).contains("no checkpoint");
        Files.write(out.resolve("checkpoint.bin"), new byte[0]);

        assertThat(runWell(file, out, "time.end=0.1 --resume").err()).contains("cut short", "going back to the start");
        assertThat(out.resolve("previous-1/solution-00001.vtu"))
                .hasSameBinaryContentAs(out.resolve("solution-00001.vtu"));
    }

    @Test
    void twoDamagedCheckpointsAreRefused() throws IOException {
        runWell(file, out, "time.end=0.2 output.checkpoint=0.1");
        flipByte(out.resolve("checkpoint.bin"), 9);
        flipByte(out.resolve("checkpoint-before.bin"), 2000);
        Map<String, String> before = digests(out);

        Invocation refused = run(file, out, "--resume");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("No whole checkpoint is left");
        assertThat(digests(out)).isEqualTo(before);
    }

    @Test
    void anEditedTableIsNeverCutAndMissingResultsAreBegunAnew() throws IOException {
        runWell(file, out, "time.end=0.1");
        flipByte(out.resolve("gauges.csv"), 2);
        Map<String, String> before = digests(out);
        assertThat(run(file, out, "--resume").err()).contains("gauges.csv: cannot resume");
        assertThat(digests(out)).isEqualTo(before);

        for (String name : List.of("gauges.csv", "solution.nc", "solution-00000.vtu")) {
            Files.delete(out.resolve(name));
        }
        assertThat(runWell(file, out, "--resume time.end=0.2").err())
                .contains("gauges.csv is missing", "solution.nc is missing", "1 of the 2 earlier frames");
        assertThat(Files.readAllLines(out.resolve("gauges.csv")))
                .map(row -> row.split(",")[0])
                .containsExactly("time", "0.14", "0.2");
        assertThat(out.resolve("solution.pvd"))
                .content()
                .doesNotContain("00000")
                .contains("00001", "00002");
        runWell(file, out, "--resume time.end=0.3");
    }
}
