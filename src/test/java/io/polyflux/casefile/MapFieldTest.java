package io.polyflux.casefile;

import static io.polyflux.casefile.DataCase.assertMeans;
import static io.polyflux.casefile.DataCase.means;
import static io.polyflux.casefile.DataCase.volume;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.basis.CellRule;
import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.Method;
import io.polyflux.simulation.Simulation;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ASCII grids and points, and how they are put on a mesh. */
class MapFieldTest {
    private static final String GRID = "{ file = 'dem.asc' }";
    private static final String POINTS = "{ file = 'dem.xyz' }";

    @TempDir
    Path folder;

    private static double plane(double x, double y) {
        return 3 + 0.5 * x - 0.25 * y;
    }

    /** Pixels over the square from 0 to 12. */
    private void grid(int count, DoubleBinaryOperator height) {
        double size = 12.0 / count;
        StringBuilder text = new StringBuilder("ncols " + count + "\nnrows " + count
                + "\nxllcorner 0\nyllcorner 0\ncellsize " + size + "\nNODATA_value -1\n");
        for (int k = 0; k < count * count; k++) {
            int row = k / count;
            text.append(height.applyAsDouble((k % count + 0.5) * size, 12 - (row + 0.5) * size))
                    .append('\n');
        }
        SampleCases.write(folder.resolve("dem.asc"), text.toString());
    }

    private DataCase inner(String shape) {
        return DataCase.on(folder, "1.1, 10.7", "1.3, 10.9", "7, 6", shape);
    }

    @ParameterizedTest
    @CsvSource({
        "triangles, 6",
        "triangles, 13",
        "triangles, 100",
        "quads, 6",
        "quads, 50",
        "polygons, 9",
        "polygons, 70"
    })
    void aPlaneIsExactAtEveryPointWhetherTheRasterIsFinerOrCoarser(String shape, int pixels) {
        grid(pixels, MapFieldTest::plane);
        Case setup = inner(shape).read(GRID);
        Mesh mesh = setup.problem().mesh();
        CellRule rule = new CellRule(mesh, 2);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            rule.moveTo(cell);
            for (int point = 0; point < rule.size(); point++) {
                assertThat(rule.sample(DataCase.bed(setup), point, 0))
                        .isCloseTo(rule.sample((c, x, y, t) -> plane(x, y), point, 0), within(1e-11));
            }
        }
    }

    @Test
    void aFineRasterIsAveragedAndNotSampled() {
        grid(60, (x, y) -> (int) (5 * x) % 5 == 1 && (int) (5 * y) % 5 == 3 ? 25 : 0);
        assertMeans(DataCase.on(folder, "0, 12", "0, 12", "6, 4", "quads").read(GRID), (x, y) -> 1, 1e-12);
        assertThat(volume(DataCase.on(folder, "0, 12", "0, 12", "5, 7", "polygons")
                        .read(GRID)))
                .isCloseTo(144, within(0.1));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aLakeOnRoughTerrainStaysAtRest(Method method) {
        Random random = new Random(1);
        grid(40, (x, y) -> x / 3 - 2 + random.nextDouble());
        Case setup = inner("triangles").read(GRID, "scheme.method=" + method.key(), "scheme.skip_still=false");
        double[] bed = means(setup);
        try (Simulation simulation = new Simulation(setup.problem(), setup.numerics(), 1)) {
            simulation.advanceTo(0.3);
            for (int cell = 0; cell < bed.length; cell++) {
                assertThat(simulation.valueAt("depth", cell)).isCloseTo(Math.max(0, -bed[cell]), within(1e-12));
                assertThat(simulation.valueAt("hu", cell)).isCloseTo(0, within(1e-12));
            }
        }
    }

    @Test
    void aCliffMakesNoValueBeyondTheData() {
        grid(60, (x, y) -> x > 6.2 ? 1 : 0);
        Case setup = inner("triangles").read(GRID);
        Mesh mesh = setup.problem().mesh();
        for (int side = 0; side < mesh.sideCount(); side++) {
            int node = mesh.startNode(side);
            assertThat(DataCase.bed(setup).at(mesh.cellOf(side), mesh.fileX(node), mesh.fileY(node), 0))
                    .isBetween(0.0, 1.0);
        }
    }

    @Test
    void aSmallGapIsFilledWithTheSlopeAndReported() {
        grid(24, (x, y) -> x > 4 && x < 5.5 && y > 6 && y < 7 ? -1 : plane(x, y));
        Case setup = inner("triangles").read(GRID);
        assertMeans(setup, MapFieldTest::plane, 1e-11);
        assertThat(setup.warnings()).singleElement().asString().contains("dem.asc", "1.6% of the mesh", "filled");
        assertThat(inner("quads").mistake("{ file = 'dem.asc', fill_distance = 0 }"))
                .contains("no data at x = 4.25");
    }

    @Test
    void aLargeGapIsRefusedUnlessItIsAllowedOrNotNeeded() {
        grid(48, (x, y) -> x > 4 && x < 8 && y > 4 && y < 8 ? -1 : plane(x, y));
        assertThat(inner("quads").mistake(GRID))
                .containsPattern("no data at x = [4-7]\\.\\d+, y = [4-7]\\.\\d+, in a gap too large");
        assertMeans(inner("quads").read("{ file = 'dem.asc', fill_distance = 2.5 }"), MapFieldTest::plane, 1e-11);
        String zone = "{ polygon = [[2, 2], [10, 2], [10, 10], [2, 10]], value = 1 }";
        assertThat(inner("quads")
                        .read("{ file = 'dem.asc', zones = [" + zone + "] }")
                        .warnings())
                .isEmpty();
    }

    @Test
    void aRasterThatMissesTheMeshIsRefusedWithBothExtents() {
        grid(24, MapFieldTest::plane);
        assertThat(DataCase.on(folder, "500, 510", "0, 9", "2, 2", "quads").mistake(GRID))
                .contains("misses the mesh", "x = 0 to 12, y = 0 to 12", "x = 500 to 510, y = 0 to 9");
        assertThat(DataCase.on(folder, "6, 20", "0, 9", "2, 2", "quads").mistake(GRID))
                .contains("no data at x = 20", "x = 0 to 12, y = 0 to 12", "x = 6 to 20, y = 0 to 9");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ndx 1\ndy 2\n1.5 2\n3 4\n",
                "A title\r\nNCOLS\t2\r\nNROWS\t2\r\nXLLCENTER 0,5\r\nYLLCENTER 1\r\nDX 1\r\nDY 2\r\n\r\n1,5 2 3\r\n4",
                "\uFEFFncols;2\nnrows;2\nxllcorner;0\nyllcorner;0\ndx;1\ndy;2\nnodata_value;nan\n0,15D+01;2\n3;4\n",
                "0.5 3 1.5\n1.5 3 2\n0.5 1 3\n1.5 1 4\n",
                "id,Y,X,Z\n1,1,1.5,4\n2,3,0.5,1.5\n3,1,0.5,3\n4,3,1.5,2\n"
            })
    void aGridReadsHoweverItIsWritten(String text) {
        DataCase lake = DataCase.on(folder, "0, 2", "0, 4", "2, 2", "quads");
        lake.file("dem.txt", text);
        assertMeans(lake.read("{ file = 'dem.txt' }"), (x, y) -> y > 2 ? (x < 1 ? 1.5 : 2) : x < 1 ? 3 : 4, 1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cellsize 1/1 2/3       | dem.asc:7: the file ends after 3 of the 4 values
            cellsize 1/1 2/3 4 5   | dem.asc:7: the file goes on after the 4 values
            cellsize 1/1 2/3 x     | dem.asc:7: expected a number but found "x"
            celsize 1/1 2/3 4      | dem.asc:5: unknown key "celsize"; did you mean
            1 2/3 4                | needs cellsize or dx
            """)
    void aFaultyGridIsRefusedWithItsLine(String rest, String message) {
        inner("quads").file("dem.asc", "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\n" + rest.replace('/', '\n'));
        assertThat(inner("quads").mistake(GRID)).contains(message);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 30, 2000})
    void scatteredPointsOnAPlaneGiveThatPlane(int count) {
        Random random = new Random(count);
        inner("quads")
                .file(
                        "dem.xyz",
                        "0 0 3\n12 0 9\n0 12 0\n13 12 6.5\n"
                                + IntStream.range(0, count)
                                        .mapToObj(k -> random.doubles(2, 0, 12).toArray())
                                        .map(p -> p[0] + " " + p[1] + " " + plane(p[0], p[1]) + "\n")
                                        .collect(Collectors.joining()));
        assertMeans(inner("polygons").read(POINTS), MapFieldTest::plane, 1e-11);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, Math.PI / 4})
    void anUnevenOrTurnedGridIsTriangulated(double angle) {
        inner("quads")
                .file(
                        "dem.xyz",
                        IntStream.range(0, 41 * 41)
                                .mapToObj(k -> new double[] {
                                    16 * Math.pow(k % 41 / 40.0, 1.5) - 8, 0.4 * Math.floorDiv(k, 41) - 8
                                })
                                .map(p -> new double[] {
                                    6 + p[0] * Math.cos(angle) - p[1] * Math.sin(angle),
                                    6 + p[0] * Math.sin(angle) + p[1] * Math.cos(angle)
                                })
                                .map(p -> p[0] + " " + p[1] + " " + plane(p[0], p[1]) + "\n")
                                .collect(Collectors.joining()));
        assertMeans(inner("triangles").read(POINTS), MapFieldTest::plane, 1e-11);
    }

    /** Of all triangulations of a paraboloid, Delaunay's lies lowest: on a grid it is h^2 / 3 above on average. */
    @Test
    void theTrianglesAreDelaunays() {
        DataCase lake = DataCase.on(folder, "0, 12", "0, 12", "3, 2", "triangles");
        lake.file(
                "dem.xyz",
                "40.3 6.1 1661.3\n"
                        + IntStream.range(0, 13 * 13)
                                .mapToObj(k ->
                                        k % 13 + " " + k / 13 + " " + (k % 13 * (k % 13) + k / 13 * (k / 13)) + "\n")
                                .collect(Collectors.joining()));
        assertThat(volume(lake.read(POINTS))).isCloseTo(144 * (96 + 1 / 3.0), within(1e-9));
    }

    @Test
    void scatteredPointsKeepTheirVolumeAndDoNotReachFar() {
        DataCase lake = DataCase.on(folder, "0, 12", "0, 12", "3, 2", "triangles");
        lake.file("dem.xyz", "0 0 0\n12 0 0\n0 12 0\n12 12 0\n5.3 6.9 2\n");
        assertThat(volume(lake.read(POINTS))).isCloseTo(144 * 2 / 3.0, within(1e-11));
        assertThat(DataCase.on(folder, "0, 60", "0, 12", "3, 2", "quads").mistake(POINTS))
                .contains("no data at x = 40");
        lake.file("dem.xyz", "0 0 0\n1 1 0\n3.3 3.3 0\n");
        assertThat(lake.mistake(POINTS)).contains("on one line");
    }

    @Test
    @Tag("validation")
    void theTerrainsOfMonaiAndMerewetherReadAsTheyAre() {
        Path data = Path.of(System.getProperty("polyflux.shared"), "data").toAbsolutePath();
        Case monai = DataCase.on(folder, "0, 5.488", "0, 3.402", "98, 61", "triangles")
                .read("{ file = '" + data.resolve("monai/Benchmark_2_Bathymetry.txt") + "', scale = -1 }");
        assertThat(monai.warnings()).isEmpty();
        assertThat(Arrays.stream(means(monai)).max().orElseThrow()).isCloseTo(0.125, within(1e-9));
        assertThat(Arrays.stream(means(monai)).min().orElseThrow()).isCloseTo(-0.135, within(1e-3));

        Case town = DataCase.on(folder, "382250, 382571", "6354265, 6354681", "80, 104", "triangles")
                .read("{ file = '" + data.resolve("merewether/topography1.asc") + "' }");
        assertThat(town.warnings()).singleElement().asString().contains("filled");
        assertThat(Arrays.stream(means(town))).allMatch(level -> level >= 16.47 && level <= 51.98);
    }
}
