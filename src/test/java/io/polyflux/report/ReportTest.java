package io.polyflux.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.cli.Invocation;
import io.polyflux.picture.Drawn;
import io.polyflux.picture.MapSheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    @TempDir
    static Path shared;

    private static Path beach;

    @TempDir
    Path scratch;

    @BeforeAll
    static void report() throws IOException {
        beach = Runs.of(shared, Runs.BEACH);
        Runs.succeed("report", beach, "--size", 300, "--frames", 2, "--time", 0.1, "--range", "depth=0,2");
    }

    @Test
    void everyFieldAndTableHasItsPicture() {
        assertThat(beach.resolve("pictures").toFile().list())
                .contains("depth.png", "surface.png", "bed.png", "velocity.png", "discharge.png", "max_depth.png")
                .contains("gauges-surface.png", "budget-volume.png", "line-_b_mid_-depth.png");
    }

    @Test
    void waterHasTheColourOfItsDepthAndDryGroundHasNone() throws IOException {
        Drawn depth = new Drawn(beach.resolve("pictures/depth.png"));
        assertThat(depth.levelAt(0.1, 0.7)).isCloseTo(1.5 / 2, within(0.02));
        assertThat(depth.levelAt(0.5, 0.7)).isCloseTo(1.0 / 2, within(0.02));
        assertThat(depth.levelAt(0.9, 0.7)).isNaN();
        assertThat(depth.colourAt(0.9, 0.7)).isNotEqualTo(MapSheet.OUTSIDE);
    }

    @Test
    void namesStayTextAndThePageNeedsNoOtherFile() throws IOException {
        String page = Files.readString(beach.resolve("report.html"));
        assertThat(page.contains("<b>")).isFalse();
        assertThat(page.contains("gauges: depth (&lt;b&gt;&amp;&quot;)")).isTrue();
        assertThat(page.contains("data-moments=\"t = 0 s|t = 0.5 s\"")).isTrue();
        assertThat(Pattern.compile("(?:src|href)=\"(.{5})")
                        .matcher(page)
                        .results()
                        .map(found -> found.group(1)))
                .containsOnly("data:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"triangles", "quads", "polygons"})
    @Tag("validation")
    void polynomialsShowInsideTheCellsWithNorthUp(String shape) throws IOException {
        Path out = Runs.of(scratch, Runs.BOWL, "mesh.rectangle.shape=" + shape);
        Runs.succeed("report", out, "--size", 300, "--frames", 1, "--range", "q=0,1");
        Drawn q = new Drawn(out.resolve("pictures/q.png"));
        for (double east = 0.02; east < 1; east += 0.05) {
            for (double north = 0.02; north < 1; north += 0.05) {
                // One of the 128 colours, and a pixel each way.
                assertThat(q.levelAt(east, north)).isCloseTo(east * east / 2 + north / 2, within(0.015));
            }
        }
    }

    @Test
    @Tag("validation")
    void aFrameInPiecesShowsThemAll() throws IOException {
        for (int half = 0; half < 2; half++) {
            Path part = Runs.of(
                    Files.createDirectory(scratch.resolve("part" + half)),
                    Runs.BOWL,
                    "mesh.rectangle.x=[" + (500_000 + half) + ", " + (500_001 + half) + "]");
            Files.copy(part.resolve("solution-00000.vtu"), scratch.resolve(half + ".vtu"));
        }
        Files.writeString(scratch.resolve("both.pvtu"), """
                <VTKFile type="PUnstructuredGrid"><PUnstructuredGrid>
                <Piece Source="0.vtu"/><Piece Source="1.vtu"/></PUnstructuredGrid></VTKFile>""");
        Files.writeString(scratch.resolve("solution.pvd"), """
                <VTKFile type="Collection"><Collection><DataSet timestep="0" file="both.pvtu"/></Collection></VTKFile>""");
        Runs.succeed("report", scratch, "--size", 300);
        Drawn q = new Drawn(scratch.resolve("pictures/q.png"));
        assertThat(q.levelAt(0.2, 0.5)).isCloseTo(0.27, within(0.015));
        assertThat(q.levelAt(0.8, 0.5)).isCloseTo(0.57, within(0.015));
    }

    @Test
    @Tag("validation")
    void aReportGoesAsideWithItsRunAndSparesTheUsersFiles() throws IOException {
        Path out = Runs.of(scratch, Runs.BOWL);
        Path mine = Files.writeString(out.resolve("report.html"), "mine");
        assertThat(Invocation.of("report", out, "--size", 300).err()).contains("polyflux did not write the file");
        assertThat(out.resolve("pictures")).doesNotExist();
        mine = Files.move(mine, Files.createDirectory(out.resolve("pictures")).resolve("mine.png"));
        Runs.succeed("report", out, "--size", 300, "--frames", 1);
        assertThat(Runs.succeed("run", scratch.resolve("run.toml"), "--out", out)
                        .out())
                .contains("polyflux report " + out);
        assertThat(out.resolve("report.html")).doesNotExist();
        assertThat(out.resolve("previous-1/report.html")).exists();
        assertThat(out.resolve("previous-1/pictures/q.png")).exists();
        assertThat(mine).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --window=1,0,0,1 | with X0 < X1
            --window=20,30,0,1 | shows no cell of the mesh, which spans 0,8,0,4
            --range=dpth=0,1 | no field "dpth"
            --range=depth | expected FIELD=LOW,HIGH
            --size=5 | from 300 to 4000
            --frames=0 | at least 1
            """)
    void refusesABadFlag(String flag, String cause) {
        Invocation done = Invocation.of("report", beach, flag);
        assertThat(done.status()).isEqualTo(2);
        assertThat(done.err()).contains(cause);
    }

    @Test
    @Tag("validation")
    void convergePlotsItsTableButNotOverTheUsersPicture() throws IOException {
        Path file =
                Files.writeString(scratch.resolve("bowl.toml"), Runs.BOWL.replace("time.steps = 1", "time.end = 1"));
        Object[] command = {"converge", file, "--levels", 2, "--out", scratch, "--set", "scheme={}"};
        Runs.succeed(command);
        Path picture = scratch.resolve("convergence.png");
        assertThat(picture).hasBinaryContent(ConvergencePlot.png(scratch.resolve("convergence.csv")));
        Files.writeString(picture, "mine");
        assertThat(Runs.succeed(command).err()).contains("is not plotted");
        assertThat(picture).hasContent("mine");
    }

    @Test
    void refusesAFolderWithoutResults() {
        assertThat(Invocation.of("report", scratch).err()).contains("has no solution.pvd");
        assertThat(Invocation.of("report", scratch.resolve("none")).err()).contains("no such folder");
    }

    @Test
    void meshInfoDrawsEachBoundaryInAColourOfItsOwn() throws IOException {
        Path file = scratch.resolve("mesh.png");
        Runs.succeed("mesh", "info", "meshes/cylinder.msh", "--draw", file, "--size", 300, "--window=-1,1,-1,1");
        Drawn mesh = new Drawn(file);
        assertThat(mesh.colourAt(0.5, 0.5)).isEqualTo(MapSheet.OUTSIDE);
        assertThat(mesh.colourAt(0.25, 0.5)).isEqualTo(mesh.colourAt(0.75, 0.5)).isIn(0x0072b2, 0xd55e00);
        assertThat(Invocation.of("mesh", "info", "meshes/cylinder.msh", "--draw", "meshes/cylinder.msh")
                        .err())
                .contains("must end in .png");
    }
}
