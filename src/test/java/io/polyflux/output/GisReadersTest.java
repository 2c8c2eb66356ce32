package io.polyflux.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.polyflux.Tools;
import io.polyflux.casefile.Case;
import io.polyflux.casefile.CaseFile;
import io.polyflux.casefile.SampleCases;
import io.polyflux.cli.Invocation;
import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.Maxima;
import io.polyflux.simulation.Problems;
import io.polyflux.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** QGIS and GDAL themselves read what is written. */
@Tag("validation")
class GisReadersTest {
    private static final String SCRIPT = "src/test/resources/io/polyflux/output/read_gis.py";
    private static final String ZONE_56_SOUTH = "+proj=utm +zone=56 +south +datum=WGS84 +units=m +no_defs";
    private static final String BEACH = """
            [mesh]
            rectangle = { x = [382000.3, 382040], y = [6354000, 6354030.1], cells = [12, 9], shape = "polygons" }
            [equations]
            system = "shallow-water"
            bed = "(x - 382000) / 20 + (y - 6354000) / 50"
            [initial]
            surface = "if(x < 382010, 1.8, 1)"
            [boundary.default]
            type = "wall"
            [time]
            end = 5
            [output]
            every = 2
            """;

    @TempDir
    Path folder;

    record Group(double[] seconds, double[] last) {}

    record Raster(String system, double[] transform, int columns, double[] values) {}

    record Found(
            String system, String start, double[][][] faces, Map<String, Group> groups, Map<String, Raster> maps) {}

    @Test
    void theMeshItsFramesAndItsMaximaComeBack() throws IOException {
        // Pixels this small fill more than one strip.
        Path out = run("beach", "output.crs=EPSG:32756", "output.pixel=0.125", "time.start_date=2007-06-08T15:30:00");
        Found found = read(out).get(0);
        assertThat(found.system()).isEqualTo(ZONE_56_SOUTH);
        assertThat(found.start()).isEqualTo("2007-06-08T15:30:00");
        assertThat(found.groups().get("depth").seconds()).containsExactly(new double[] {0, 2, 4, 5}, within(1e-9));

        Case setup = new CaseFile(out.resolve("case.toml"), List.of()).read();
        Mesh mesh = setup.problem().mesh();
        assertThat(found.faces()).isDeepEqualTo(corners(mesh));
        try (Simulation simulation = new Simulation(setup.problem(), setup.numerics(), 1)) {
            Maxima maxima = simulation.trackMaxima(setup.maps().wetDepth().orElseThrow());
            List.of(2, 4, 5).forEach(simulation::advanceTo);
            double[] velocity = Problems.values(simulation, "velocity");
            assertSame(found.groups().get("depth").last(), Problems.values(simulation, "depth"));
            assertSame(
                    found.groups().get("velocity").last(),
                    IntStream.range(0, velocity.length)
                            .filter(i -> i % 3 < 2)
                            .mapToDouble(i -> velocity[i])
                            .toArray());
            for (FloodMap map : FloodMap.values()) {
                double[] values = new double[mesh.cellCount()];
                Arrays.setAll(values, cell -> map.whereWet(maxima, cell));
                assertThat(values).contains(Double.NaN);
                assertSame(found.groups().get(map.key()).last(), values);
                assertShows(found.maps().get(map.key()), mesh, values);
            }
        }
    }

    private static void assertShows(Raster raster, Mesh mesh, double[] ofCells) {
        assertThat(raster.system()).isEqualTo(ZONE_56_SOUTH);
        assertThat(raster.transform()).containsExactly(382_000.25, 0.125, 0, 6_354_030.125, 0, -0.125);
        double[] expected = new double[raster.values().length];
        Arrays.setAll(expected, pixel -> {
            int row = pixel / raster.columns();
            double x = 382_000.25 + 0.125 * (pixel % raster.columns() + 0.5);
            return mesh.cellAt(x, 6_354_030.125 - 0.125 * (row + 0.5)).stream()
                    .mapToDouble(cell -> ofCells[cell])
                    .findFirst()
                    .orElse(Double.NaN);
        });
        assertSame(raster.values(), expected);
    }

    private static void assertSame(double[] found, double[] exact) {
        assertThat(found)
                .isEqualTo(Arrays.stream(exact).map(value -> (float) value).toArray());
    }

    private static double[][][] corners(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount())
                .mapToObj(cell -> IntStream.range(0, mesh.sidesOf(cell))
                        .map(k -> mesh.startNode(mesh.firstSide(cell) + k))
                        .mapToObj(node -> new double[] {mesh.fileX(node), mesh.fileY(node)})
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    private Path run(String name, String... overrides) {
        Path out = folder.resolve(name);
        List<Object> arguments =
                new ArrayList<>(List.of("run", SampleCases.write(folder.resolve("beach.toml"), BEACH), "--out", out));
        Arrays.stream(overrides).forEach(override -> arguments.addAll(List.of("--set", override)));
        Invocation run = Invocation.of(arguments.toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return out;
    }

    private List<Found> read(Path... outputs) throws IOException {
        List<String> command = new ArrayList<>(List.of(Tools.PYTHON, SCRIPT));
        Arrays.stream(outputs).forEach(output -> command.add(output.toString()));
        return List.of(new ObjectMapper().readValue(Tools.run(folder, command), Found[].class));
    }
}
