package io.polyflux.cli;

import static io.polyflux.cli.ResumeCases.RIVER;
import static io.polyflux.cli.ResumeCases.assertSameResults;
import static io.polyflux.cli.ResumeCases.runWell;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.polyflux.mesh.io.FrameCells;
import io.polyflux.mesh.io.FrameList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes that are killed, interrupted or short of disk. They have no vector module, but the last resume has. */
@Tag("validation")
@Timeout(600)
class KilledRunTest {
    /** Enough cells for several patches, and 20 frames. */
    private static final String SIZE =
            "mesh.rectangle.cells=[54,20] time.end=0.4 output.every=0.02 output.gauge_every=0.003";

    /** Then most of the time goes into writing, which is where a kill can do harm. */
    private static final String AFTER_EVERY_STEP = "output.checkpoint_minutes=1e-9";

    private static final int KILLED = 128 + 9;

    @TempDir
    Path folder;

    private Path file;
    private Path out;
    private Path unbroken;
    private Process child;

    @BeforeEach
    void writeTheCase() throws IOException {
        file = ResumeCases.write(folder, RIVER);
        out = folder.resolve("out");
        unbroken = folder.resolve("unbroken");
    }

    @AfterEach
    void endTheChild() throws InterruptedException {
        child.destroyForcibly().waitFor();
    }

    @ParameterizedTest
    @CsvSource({"first-order, 1", "muscl, 2", "weno, 3", "cweno, 3", "dg, 2"})
    void killedAtSeededMomentsItResumesToTheBit(String method, int order) throws Exception {
        String settings = SIZE + " " + AFTER_EVERY_STEP + " scheme.method=" + method + " scheme.order=" + order;
        runWell(file, unbroken, settings, "--threads=1");
        Random random = new Random(method.hashCode());
        List<Integer> statuses = new ArrayList<>();

        for (int kill = 0; kill < 3; kill++) {
            start(List.of(), settings, "--resume", "--threads=" + (1 + random.nextInt(3)));
            awaitFrame(5 * kill + random.nextInt(3));
            Thread.sleep(random.nextInt(20));
            statuses.add(child.destroyForcibly().waitFor());
        }
        Invocation resumed = runWell(file, out, settings, "--resume", "--threads=2");

        assertThat(statuses).contains(KILLED).isSubsetOf(KILLED, 0);
        assertThat(resumed.err()).isEmpty();
        assertSameResults(out, unbroken);
    }

    @Test
    void aSignalTakesACheckpointAndNoSecondRunGetsIntoTheFolder() throws Exception {
        start(List.of(), SIZE, "time.end=1000", "output.every=1");
        awaitFrame(0);
        assertThat(ResumeCases.run(file, out, SIZE, "--resume").err()).contains("another run is writing here");

        child.destroy();

        assertThat(child.waitFor()).isEqualTo(128 + 15);
        assertThat(folder.resolve("log")).content().contains("interrupted at t = ", "--resume");
        JsonNode summary =
                new ObjectMapper().readTree(out.resolve("summary.json").toFile());
        assertThat(summary.get("status").asText()).isEqualTo("interrupted");
        String further = "time.end=1000 output.every=1 time.steps="
                + (summary.get("steps").asInt() + 20);
        assertThat(runWell(file, out, SIZE, further, "--resume").err()).isEmpty();
        runWell(file, unbroken, SIZE, further);
        assertSameResults(out, unbroken);
    }

    @ParameterizedTest
    @CsvSource({"solution.nc, output.every=0.02", "gauges.csv, output.gauge_every=1e-4 output.gis=false"})
    void aFullDiskLeavesWholeFilesAndTheRunResumes(String tooLarge, String filling) throws Exception {
        String settings = "output.checkpoint=0.05 " + filling;
        // No file may grow beyond so many blocks of 512 bytes.
        start(List.of("sh", "-c", "ulimit -f 100; exec \"$@\"", "sh"), settings);

        assertThat(child.waitFor()).isEqualTo(1);
        assertThat(folder.resolve("log"))
                .content()
                .contains(tooLarge + ": cannot write: ")
                .doesNotContain("Exception");
        assertThat(out.resolve("gauges.csv")).content().endsWith("\n");
        assertThat(FrameList.read(out.resolve("solution.pvd")))
                .isNotEmpty()
                .allSatisfy(frame ->
                        assertThat(FrameCells.read(frame.file()).count()).isPositive());
        runWell(file, out, settings, "--resume");
        runWell(file, unbroken, settings);
        assertSameResults(out, unbroken);
    }

    private void start(List<String> wrapper, String... settings) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(ResumeCases.arguments(file, out, settings));
        child = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    private void awaitFrame(int index) throws InterruptedException {
        Path frame = out.resolve(String.format(Locale.ROOT, "solution-%05d.vtu", index));
        while (child.isAlive() && !Files.exists(frame)) {
            Thread.sleep(1);
        }
    }
}
