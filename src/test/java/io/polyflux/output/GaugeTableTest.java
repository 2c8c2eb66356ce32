package io.polyflux.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.casefile.SampleCases;
import io.polyflux.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GaugeTableTest {
    @TempDir
    Path path;

    private double now;

    /** The times of the rows, each of which must hold a linear reading exactly. */
    private List<String> rowTimes(double interval, double... steps) throws IOException {
        List<GaugeTable.Column> columns = List.of(new GaugeTable.Column("line", () -> 3 * now - 1));
        try (OutputFolder folder = OutputFolder.open(path);
                GaugeTable table = new GaugeTable(folder, FileNames.GAUGES, columns, interval)) {
            for (double time : steps) {
                now = time;
                table.observe(time);
            }
        }
        List<String[]> rows = Files.readAllLines(path.resolve(FileNames.GAUGES)).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        rows.forEach(row ->
                assertThat(Double.parseDouble(row[1])).isCloseTo(3 * Double.parseDouble(row[0]) - 1, within(1e-14)));
        return rows.stream().map(row -> row[0]).toList();
    }

    @Test
    void rowsFallOnTheIntervalAndOnTheEnd() throws IOException {
        assertThat(rowTimes(0.1, 0, 0.03, 0.07, 0.34, 0.4, 0.45))
                .containsExactly("0.0", "0.1", "0.2", "0.3", "0.4", "0.45");
    }

    @Test
    void roundOffAddsNoRowAtEitherEnd() throws IOException {
        assertThat(rowTimes(0.1, 0.3, 0.45, 6 * 0.1)).containsExactly("0.3", "0.4", "0.5", "0.6");
    }

    @Test
    void theIntervalDoesNotChangeTheSolution() throws IOException {
        Path file = SampleCases.write(path.resolve("sample.toml"), SampleCases.WATER);
        Invocation.of("run", file, "--out", path.resolve("all"));
        Invocation.of("run", file, "--out", path.resolve("some"), "--set", "output.gauge_every=0.07");
        assertThat(path.resolve("some/solution-00003.vtu"))
                .hasSameBinaryContentAs(path.resolve("all/solution-00003.vtu"));
        assertThat(Files.readAllLines(path.resolve("some/gauges.csv")))
                .map(line -> line.substring(0, line.indexOf(',')))
                .containsExactly("time", "0.0", "0.07", "0.14", "0.21", "0.28", "0.3");
    }
}
