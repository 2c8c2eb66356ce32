package io.polyflux.picture;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.io.MeshFiles;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureTest {
    @Test
    void eachPixelGetsTheCellThatHoldsIt() {
        Mesh mesh = MeshFiles.read(Path.of("meshes/lake.msh"));
        View view = new View(new Window(-110, 60, -70, 105), 23, 17);
        int[] under = Polygons.of(mesh).under(view);
        assertThat(under)
                .contains(-1)
                .containsExactly(IntStream.range(0, under.length)
                        .map(pixel -> mesh.cellAt(view.x(pixel), view.y(pixel)).orElse(-1))
                        .toArray());
    }

    @Test
    void aCellThatIsNotConvexLeavesItsNotchOpen() {
        Polygons u = new Polygons(
                new double[] {0, 3, 3, 2, 2, 1, 1, 0},
                new double[] {0, 0, 2, 2, 1, 1, 2, 2},
                new int[] {0, 8},
                IntStream.range(0, 8).toArray());
        assertThat(u.under(new View(u.bounds(), 3, 2))).containsExactly(0, -1, 0, 0, 0, 0);
        assertThat(u.area(0)).isEqualTo(5);
    }

    @Test
    void ticksAreDistinctAndSayTheirValuesAtAnyScale() {
        Random random = new Random(7);
        for (int trial = 0; trial < 300; trial++) {
            boolean logarithmic = trial % 3 == 0;
            double low = Math.pow(10, 40 * random.nextDouble() - 20) * (logarithmic || random.nextBoolean() ? 1 : -1);
            double high = low + Math.abs(low) * Math.pow(10, 26 * random.nextDouble() - 17);
            Axis axis = Axis.around("", low, high, logarithmic, 0.05);
            List<Axis.Tick> ticks = axis.ticks(7);
            assertThat(ticks.stream().map(Axis.Tick::value))
                    .as("%s", axis)
                    .doesNotHaveDuplicates()
                    .hasSizeBetween(2, 8);
            for (Axis.Tick tick : ticks) {
                assertThat(Double.parseDouble(tick.text())).isEqualTo(tick.value());
                assertThat(axis.fraction(tick.value())).isBetween(-1e-4, 1 + 1e-4);
            }
        }
    }

    /** Viridis runs from L* = 15 to 91. */
    @Test
    void lightnessRisesAllAlongTheColours() {
        double[] lightness = new double[ColourScale.LEVELS];
        for (int level = 0; level < ColourScale.LEVELS; level++) {
            float[] rgb = new Color(ColourScale.colour((level + 0.5) / ColourScale.LEVELS)).getRGBColorComponents(null);
            double luminance = 0.2126 * linear(rgb[0]) + 0.7152 * linear(rgb[1]) + 0.0722 * linear(rgb[2]);
            lightness[level] = 116 * Math.cbrt(luminance) - 16;
        }
        assertThat(lightness).isSorted().doesNotHaveDuplicates();
        assertThat(Arrays.stream(lightness).map(Math::rint).toArray())
                .startsWith(15)
                .endsWith(91);
    }

    @ParameterizedTest
    @CsvSource({"20, 1", "500, 1", "100, 0.5"})
    void aWingOrHalfOfOneFillsMuchOfItsCloseUp(double farField, double turns) {
        Window window = CloseUp.of(roundWing(farField, turns)).orElseThrow();
        assertThat(window.contains(-0.5, 0) && window.contains(0.5, 0.06)).isTrue();
        assertThat(window.width()).isLessThan(3);
    }

    @Test
    void aBodyThatShowsAnywayGetsNoCloseUp() {
        assertThat(CloseUp.of(roundWing(4, 1))).isEmpty();
        assertThat(CloseUp.of(Polygons.of(MeshFiles.read(Path.of("meshes/periodic-square.msh")))))
                .isEmpty();
    }

    @Test
    void aPlotTakesGapsZerosOnALogScaleAndNoPointsAtAll() throws IOException {
        double[] x = {1, 2, 3, 4};
        for (double[] y : List.of(new double[] {1, 0, Double.NaN, 1e-9}, new double[4])) {
            Plot plot = new Plot("", "", "", Plot.Scales.LOG_Y, List.of(new Curve("", x, y, Curve.Style.MARKED)));
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(plot.png(200)));
            int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
            assertThat(Arrays.stream(pixels)
                            .anyMatch(pixel -> pixel == Legend.colour(0).getRGB()))
                    .isEqualTo(y[0] > 0);
        }
    }

    private static double linear(double channel) {
        return channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4);
    }

    /** Confocal ellipses round one of unit chord and 12% thickness, out to a far field of the given width. */
    private static Polygons roundWing(double farField, double turns) {
        int around = 65;
        int rings = 41;
        double[] x = new double[around * rings];
        double[] y = new double[x.length];
        IntStream.Builder nodes = IntStream.builder();
        for (int k = 0; k < x.length; k++) {
            int ring = k / around;
            double out = 0.12 + (Math.log(2 * farField) - 0.12) * ring / (rings - 1);
            double angle = 2 * Math.PI * turns * (k % around) / (around - 1);
            x[k] = 0.496 * Math.cosh(out) * Math.cos(angle);
            y[k] = 0.496 * Math.sinh(out) * Math.sin(angle);
            if (ring > 0 && k % around > 0) {
                nodes.add(k).add(k - around).add(k - around - 1).add(k - 1);
            }
        }
        int[] corners = nodes.build().toArray();
        return new Polygons(
                x,
                y,
                IntStream.rangeClosed(0, corners.length / 4)
                        .map(cell -> 4 * cell)
                        .toArray(),
                corners);
    }
}
