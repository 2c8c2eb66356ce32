package io.polyflux.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.Tools;
import io.polyflux.cli.Main;
import io.polyflux.mesh.io.FrameFile;
import io.polyflux.picture.Drawn;
import io.polyflux.picture.MapSheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report in a browser, and one drawn on a bare server. */
@Tag("validation")
class ReportElsewhereTest {
    private static final Pattern CONSOLE = Pattern.compile("(?m):CONSOLE[^\\]]*\\] \"(.*)\", source");

    @TempDir
    Path scratch;

    @Test
    void inChromiumTheSliderChangesThePictureWithoutAnyComplaint() throws IOException {
        Path out = Runs.of(scratch, Runs.BEACH);
        Runs.succeed("report", out, "--size", 400);
        Path alone = Files.writeString(
                scratch.resolve("alone.html"),
                Files.readString(out.resolve("report.html"))
                        + Files.readString(Path.of("src/test/resources/io/polyflux/report/drive.html")));

        List<String> console = CONSOLE.matcher(browse(alone))
                .results()
                .map(line -> line.group(1))
                .toList();

        assertThat(console).hasSize(7).allMatch(line -> line.startsWith("seen "));
        List<String> moments =
                console.stream().map(line -> line.split("\\|", -1)[1]).toList();
        assertThat(moments)
                .containsExactly(
                        "t = 0.5 s",
                        "t = 0 s",
                        "t = 0.25 s",
                        "t = 0.5 s",
                        "t = 0 s",
                        "0 broken, 0 fetched, 0 bold",
                        "gauges: depth (" + Runs.GAUGE + ")");
        List<String> pictures =
                console.stream().map(line -> line.split("\\|", -1)[2]).toList();
        assertThat(pictures.subList(1, 4))
                .doesNotHaveDuplicates()
                .startsWith(pictures.get(4))
                .endsWith(pictures.get(0));
    }

    /** Java's font manager is the only way to system fonts, and its toolkit the only way to a display. */
    @Test
    void drawingTouchesNeitherFontsNorADisplayAndPrintsNothingElse() throws IOException {
        Path out = Runs.of(scratch, Runs.BEACH);
        Path loaded = scratch.resolve("classes.log");
        String printed = Tools.run(
                scratch,
                List.of(
                        "sh",
                        "-c",
                        "\"$@\" 2>&1",
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=false",
                        "-Xlog:class+load:file=" + loaded,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "report",
                        out.toString(),
                        "--size",
                        "300"));
        assertThat(printed).hasLineCount(2).contains("report.html in a browser");
        assertThat(Files.readAllLines(loaded))
                .anyMatch(line -> line.contains("sun.java2d.SunGraphics2D"))
                .noneMatch(line -> line.contains("FontManager") || line.contains("XToolkit"));
    }

    @Test
    void everySystemGetsAMapOfEachField() throws IOException {
        List<String> cases = List.of(
                "acoustics",
                "advection",
                "buckley-leverett",
                "burgers",
                "cubic",
                "isentropic",
                "isothermal",
                "linearised-euler",
                "maxwell",
                "sod",
                "traffic");
        for (String name : cases) {
            Path out = scratch.resolve(name);
            Runs.succeed("run", "cases/" + name + ".toml", "--out", out, "--set", "time.steps=1", "--quiet");
            Runs.succeed("report", out, "--size", 300);
            assertThat(new FrameFile(out.resolve("solution-00000.vtu")).fields())
                    .isNotEmpty();
            for (String field : new FrameFile(out.resolve("solution-00000.vtu")).fields()) {
                Drawn map = new Drawn(out.resolve("pictures/" + field + ".png"));
                assertThat(map.colourAt(0.3, 0.5)).as("%s of %s", field, name).isNotEqualTo(MapSheet.OUTSIDE);
            }
        }
    }

    /** The browser's log. */
    private String browse(Path page) throws IOException {
        Path log = scratch.resolve("chromium.log");
        List<String> command = new ArrayList<>(List.of(
                "timeout",
                "300",
                System.getProperty("polyflux.chromium", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--enable-logging",
                "--log-file=" + log,
                "--log-level=0",
                "--virtual-time-budget=10000",
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        Tools.run(scratch, command);
        return Files.readString(log);
    }
}
