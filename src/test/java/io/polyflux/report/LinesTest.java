package io.polyflux.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.cli.Invocation;
import io.polyflux.mesh.LinePoint;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.io.MeshFiles;
import io.polyflux.picture.Curve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinesTest {
    @TempDir
    Path scratch;

    @Test
    void samplesPolynomialsBesideTheExactSolution() throws IOException {
        Path out = Runs.of(
                scratch, Runs.BOWL + "line = [{ name = 'a', from = [500000, 0], to = [500002, 1], points = 9 }]");
        List<NamedPlot> plots = new Profiles(new RunNotes(out)).lines(out.resolve("lines.csv"));
        double[] expected =
                IntStream.range(0, 9).mapToDouble(k -> k * k / 128.0 + k / 16.0).toArray();
        assertThat(plots.get(0).plot().curves()).hasSize(2).allSatisfy(curve -> {
            assertThat(curve.y()).containsExactly(expected, within(1e-9));
            assertThat(curve.x()).startsWith(0).endsWith(Math.sqrt(5));
        });
    }

    @Test
    void samplesAveragesAsAGaugeDoesAndNothingOutside() throws IOException {
        Path out = Runs.of(scratch, Runs.BEACH, "gauge=[{ name = 'g', x = 3, y = 2.1 }]");
        List<Double> depths = new ArrayList<>();
        ResultTable.read(out.resolve("lines.csv"), row -> {
            assertThat(row.text("line")).isEqualTo("../<b>, \"mid\"");
            depths.add(row.number("depth"));
        });
        assertThat(depths).hasSize(10).startsWith(Double.NaN).endsWith(0.0);
        assertThat(ResultTable.traces(out.resolve("gauges.csv"), "time")
                        .get("g.depth")
                        .curve("", Curve.Style.LINE)
                        .y())
                .endsWith(depths.get(4));
    }

    @Test
    void findsTheCellsThatASearchOfAllWould() {
        Mesh mesh = MeshFiles.read(Path.of("meshes/cylinder.msh"));
        Random random = new Random(3);
        for (int trial = 0; trial < 6; trial++) {
            double y = trial * random.nextGaussian() / 4;
            assertThat(LinePoint.between(mesh, -3, y, 2 + 8 * trial, -y, 21))
                    .allSatisfy(point -> assertThat(point.cell()).isEqualTo(mesh.cellAt(point.x(), point.y())));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { name = "a", from = [1, 1], to = [1, 1] } | ends where it starts
            { name = "a", from = [1, 9], to = [5, 9] } | has no point inside the mesh
            { name = "a", from = [1, 1], to = [2] } | expected a point
            { name = "a", from = [1, 1] } | needs to
            { name = "a", from = [1, 1], to = [2, 1], points = 1 } | from 2 to 100000
            { name = "a", from = [1, 1], to = [2, 1] }, { name = "a", from = [1, 2], to = [2, 2] } | already named
            """)
    void refuses(String lines, String cause) throws IOException {
        Path file = Files.writeString(scratch.resolve("case.toml"), Runs.BEACH);
        Invocation done = Invocation.of("check", file, "--set", "line=[" + lines + "]");
        assertThat(done.status()).isEqualTo(2);
        assertThat(done.err()).contains(cause);
    }
}
