package io.polyflux.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every warning of a run is in its summary and its report, once. */
class WarningsTest {
    /** Forward Euler amplifies every wave that the central flux leaves undamped. The series ends before the run. */
    private static final String UNSTABLE = """
            mesh.rectangle = { x = [0, 20], y = [0, 20], cells = [24, 22] }
            equations = { system = "shallow-water", manning = 0.001, rain = 1e-9, wind = { u = "1e-3 * sin(x + t)" } }
            initial.depth = "1 + 1e-4 * sin(x) * cos(y / 3)"
            boundary.left = { type = "discharge", discharge = { file = "flow.csv", scale = 1e-6 } }
            boundary.default.type = "wall"
            scheme = { method = "first-order", flux = "central", stepper = "hancock" }
            time = { steps = 220, end = 2000, cfl = 0.3 }
            """;

    private static final String SERIES = "outlasts the series";
    private static final String GAIN = "gaining energy";

    @TempDir
    Path folder;

    private static List<String> warnings(Path out) throws IOException {
        JsonNode list = new ObjectMapper()
                .readTree(out.resolve("summary.json").toFile())
                .required("warnings");
        assertThat(list.isArray()).isTrue();
        List<String> warnings = new ArrayList<>();
        list.forEach(warning -> warnings.add(warning.textValue()));
        return warnings;
    }

    private static List<String> printed(Invocation run) {
        return run.err()
                .lines()
                .filter(line -> line.startsWith("warning: "))
                .map(line -> line.substring("warning: ".length()))
                .toList();
    }

    private static void assertHasBoth(List<String> warnings) {
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains(SERIES),
                        second -> assertThat(second).contains(GAIN));
    }

    @Test
    void theSummaryHasWhatWasPrintedAndTheRunIsStillDone() throws IOException {
        Path out = folder.resolve("out");
        Invocation run = ResumeCases.runWell(ResumeCases.write(folder, UNSTABLE), out);
        assertHasBoth(warnings(out));
        assertThat(printed(run)).isEqualTo(warnings(out));
        assertThat(run.out()).contains("See 2 warnings in ");
    }

    @Test
    void aRunWithoutAnyHasAnEmptyListAndAReportWithoutThem() throws IOException {
        Path out = folder.resolve("out");
        ResumeCases.runWell(ResumeCases.write(folder, ResumeCases.SCALAR), out, "time.steps=1");
        assertThat(warnings(out)).isEmpty();
        assertThat(report(out)).doesNotContain("<aside");
    }

    @Test
    void resumingBetweenLooksAndAfterTheWarningChangesNothing() throws IOException {
        Path file = ResumeCases.write(folder, UNSTABLE);
        Path out = folder.resolve("pieces");
        ResumeCases.runWell(file, folder.resolve("whole"));
        ResumeCases.runWell(file, out, "time.steps=70");
        assertThat(ResumeCases.runWell(file, out, "--resume time.steps=170").err())
                .containsOnlyOnce(GAIN);
        assertThat(ResumeCases.runWell(file, out, "--resume").err()).doesNotContain(GAIN);
        assertThat(warnings(out)).isEqualTo(warnings(folder.resolve("whole")));
        assertThat(summary(out).required("energy"))
                .isEqualTo(summary(folder.resolve("whole")).required("energy"));
    }

    @Test
    void theFoldersOwnCaseFileDoublesNothing() throws IOException {
        Path out = folder.resolve("out");
        ResumeCases.runWell(
                ResumeCases.write(folder, UNSTABLE),
                out,
                "boundary.left.discharge={file='" + folder.resolve("flow.csv") + "',scale=1e-6}");
        ResumeCases.runWell(out.resolve("case.toml"), out, "--resume time.steps=225");
        assertHasBoth(warnings(out));
    }

    @Test
    void likeWarningsOfTwoLinesAreBothKeptThroughAResume() throws IOException {
        String inflow = "[[inflow]]\ndischarge = { file = 'flow.csv' }\nx = 5\ny = 5\nradius = 1\n";
        Path file = ResumeCases.write(folder, UNSTABLE + inflow + inflow);
        Path out = folder.resolve("out");
        Invocation first = ResumeCases.runWell(file, out, "time.steps=1");
        ResumeCases.runWell(out.resolve("case.toml"), out, "--resume time.steps=2");
        assertThat(warnings(out)).hasSize(3).isEqualTo(printed(first));
    }

    @Test
    void ranksAndThreadsGiveTheSameWarningsAndBudget() throws IOException {
        Path file = ResumeCases.write(folder, UNSTABLE);
        ResumeCases.runWell(file, folder.resolve("one"), "--threads=2");
        Invocation run = RankCases.runWell(2, file, folder.resolve("many"), "--threads=1");
        assertHasBoth(printed(run));
        RankCases.assertSameResults(folder.resolve("many"), folder.resolve("one"));
    }

    @Test
    void aSteadyRunIsUnconvergedOnlyUntilItHasGoneOn() throws IOException {
        Path file = ResumeCases.write(folder, ResumeCases.STEADY);
        Path out = folder.resolve("out");
        ResumeCases.runWell(file, out, "time.steps=3");
        assertThat(warnings(out)).singleElement().asString().startsWith("Not converged");
        ResumeCases.runWell(file, out, "--resume time.steps=10000");
        assertThat(warnings(out)).isEmpty();
    }

    @Test
    void theReportStartsWithThemAndOpensASummaryWithoutTheList() throws IOException {
        Path out = folder.resolve("<b>");
        ResumeCases.runWell(ResumeCases.write(folder, ResumeCases.SCALAR), out, "--resume time.steps=1");
        assertThat(report(out))
                .containsSubsequence("</h1>", "Warnings", "&lt;b&gt; has no checkpoint", "<table>")
                .containsOnlyOnce("has no checkpoint");

        ObjectNode older = (ObjectNode) summary(out);
        older.remove("warnings");
        Files.writeString(out.resolve("summary.json"), older.toString());
        assertThat(report(out)).contains("<th>status</th>").doesNotContain("<aside");
    }

    private static JsonNode summary(Path out) throws IOException {
        return new ObjectMapper().readTree(out.resolve("summary.json").toFile());
    }

    private static String report(Path out) throws IOException {
        Invocation report = Invocation.of("report", out, "--size=300");
        assertThat(report.status()).as(report.err()).isZero();
        return Files.readString(out.resolve("report.html"));
    }
}
