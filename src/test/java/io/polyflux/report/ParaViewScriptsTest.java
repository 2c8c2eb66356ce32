package io.polyflux.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.Tools;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("validation")
class ParaViewScriptsTest {
    @TempDir
    Path scratch;

    @Test
    void waterLiesWestOfTheBeach() throws IOException {
        BufferedImage picture = draw("water_surface", Runs.of(scratch, Runs.BEACH), "--azimuth", "180");
        int row = picture.getHeight() * 4 / 9;
        Color west = new Color(picture.getRGB(picture.getWidth() * 2 / 5, row));
        Color east = new Color(picture.getRGB(picture.getWidth() * 4 / 5, row));
        assertThat(west.getGreen()).as("viridis near its top").isGreaterThan(west.getRed());
        assertThat(List.of(east.getBlue(), east.getGreen(), east.getRed()))
                .as("earth")
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void schlierenIsDarkAtTheJumpAlone() throws IOException {
        Path out = Runs.of(scratch, Runs.BEACH);
        BufferedImage picture = draw("schlieren", out, "--field", "depth", "--time", "0", "--window", "-1,4,0,4");
        int row = picture.getHeight() / 2;
        assertThat(new Color(picture.getRGB(picture.getWidth() * 3 / 5, row)).getRed())
                .isLessThan(30);
        assertThat(new Color(picture.getRGB(picture.getWidth() * 3 / 10, row)).getRed())
                .isGreaterThan(245);
    }

    @Test
    void aProfileFollowsThePolynomialsAndIsPlotted() throws IOException {
        Path out = Runs.of(scratch, Runs.BOWL);
        Path table =
                run("line_profile", out, "profile.csv", "q", "--line", "500000.1,0.3,500001.9,0.3", "--points", "19");
        List<Double> errors = new ArrayList<>();
        ResultTable.read(
                table, row -> errors.add(row.number("q") - Math.pow(0.1 + row.number("distance"), 2) / 8 - 0.15));
        assertThat(errors).hasSize(19).allMatch(error -> Math.abs(error) < 1e-6);
        BufferedImage plot = draw("line_profile", out, "q");
        assertThat(plot.getRGB(0, 0, plot.getWidth(), plot.getHeight(), null, 0, plot.getWidth()))
                .contains(0xff0072b2);
    }

    @Test
    void anAnimationHasEveryFrame() throws IOException {
        Path out = Runs.of(scratch, Runs.BEACH);
        run("animation", out, "film.png", "depth");
        Set<Integer> colours = new HashSet<>();
        for (int frame = 0; frame < 3; frame++) {
            colours.add(
                    ImageIO.read(scratch.resolve("film.000" + frame + ".png").toFile())
                            .getRGB(85, 100));
        }
        assertThat(colours).hasSize(3);
        assertThat(Files.readString(run("animation", out, "film.avi", "velocity"), ISO_8859_1)
                        .substring(0, 12))
                .startsWith("RIFF")
                .endsWith("AVI ");
    }

    private BufferedImage draw(String script, Path folder, String... arguments) throws IOException {
        return ImageIO.read(run(script, folder, "picture.png", arguments).toFile());
    }

    private Path run(String script, Path folder, String name, String... arguments) throws IOException {
        Path file = scratch.resolve(name);
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("polyflux.pvpython", ".ci/pvpython"),
                "postprocess/" + script + ".py",
                folder.toString(),
                "--size",
                "400",
                "--out",
                file.toString()));
        command.addAll(List.of(arguments));
        Tools.run(scratch, command);
        return file;
    }
}
