package io.polyflux.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshBuilder;
import io.polyflux.mesh.Rectangle;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** VTK itself and meshio read what is written, to the bit. */
@Tag("validation")
class VtuReadersTest {
    private static final Path SCRIPT = Path.of("src/test/resources/io/polyflux/output/read_vtu.py");

    /** 128 by 128 quadrilaterals fill their last zlib block exactly; the other meshes do not. */
    private static final int BOXES = 128;

    @TempDir
    Path folder;

    record Cell(int type, List<Integer> nodes, double scalar, List<Double> vector) {}

    record Grid(double time, double[] points, List<Cell> cells) {}

    static Stream<Arguments> readersAndMeshes() {
        List<Named<Mesh>> meshes = new ArrayList<>(List.of(Named.of("MIXED", mixed())));
        for (Rectangle.Shape shape : Rectangle.Shape.values()) {
            meshes.add(Named.of(
                    shape.name(), new Rectangle(500_000.1, 500_100.2, 6e6, 6.0001e6, BOXES, BOXES, shape).mesh()));
        }
        return Stream.of("vtk", "meshio").flatMap(reader -> meshes.stream().map(mesh -> Arguments.of(reader, mesh)));
    }

    @ParameterizedTest
    @MethodSource("readersAndMeshes")
    void valuesComeBackIntact(String reader, Mesh mesh) throws Exception {
        Random random = new Random(1);
        double[] scalars = random.doubles(mesh.cellCount())
                .map(value -> Math.scalb(value - 0.5, random.nextInt(2000) - 1070))
                .toArray();
        double[] vectors = random.doubles(3L * mesh.cellCount()).toArray();
        Path file = folder.resolve("frame.vtu");
        VtuWriter writer = new VtuWriter(mesh, Optional.empty());
        writer.write(OutputStream.nullOutputStream(), 0, List.of());
        try (OutputStream out = Files.newOutputStream(file)) {
            writer.write(
                    out, 0.1 + 0.2, List.of(new CellArray("scalar", 1, scalars), new CellArray("vector", 3, vectors)));
        }

        Grid grid = read(reader, file);
        assertThat(grid.time()).isEqualTo(0.1 + 0.2);
        assertThat(grid.points())
                .isEqualTo(IntStream.range(0, mesh.nodeCount())
                        .boxed()
                        .flatMapToDouble(node -> DoubleStream.of(mesh.fileX(node), mesh.fileY(node), 0))
                        .toArray());
        List<Cell> cells = IntStream.range(0, mesh.cellCount())
                .mapToObj(cell -> cell(mesh, cell, scalars, vectors))
                .toList();
        if (reader.equals("vtk")) {
            assertThat(grid.cells()).isEqualTo(cells);
        } else {
            // meshio regroups polygons by their number of sides.
            assertThat(grid.cells().size()).isEqualTo(cells.size());
            assertThat(Set.copyOf(grid.cells()).equals(Set.copyOf(cells))).isTrue();
        }
    }

    private static Cell cell(Mesh mesh, int cell, double[] scalars, double[] vectors) {
        int sides = mesh.sidesOf(cell);
        return new Cell(
                sides == 3 ? 5 : sides == 4 ? 9 : 7,
                IntStream.range(0, sides)
                        .mapToObj(k -> mesh.startNode(mesh.firstSide(cell) + k))
                        .toList(),
                scalars[cell],
                List.of(vectors[3 * cell], vectors[3 * cell + 1], vectors[3 * cell + 2]));
    }

    /** A strip of boxes, each a quadrilateral, two triangles, or joined to the next as a hexagon. */
    private static Mesh mixed() {
        MeshBuilder builder = new MeshBuilder("strip");
        int boxes = 12_000;
        for (int i = 0; i <= boxes; i++) {
            builder.addNode(2L * i, i, i % 4 == 3 ? -0.2 : 0, 5);
            builder.addNode(2L * i + 1, i, i % 4 == 3 ? 1.2 : 1, 5);
        }
        for (long n = 0; n < 2 * boxes; n += 8) {
            builder.addCell(n, n, n + 2, n + 3, n + 1);
            builder.addCell(n + 1, n + 2, n + 4, n + 5);
            builder.addCell(n + 2, n + 2, n + 5, n + 3);
            builder.addCell(n + 3, n + 4, n + 6, n + 8, n + 9, n + 7, n + 5);
        }
        return builder.build();
    }

    private Grid read(String reader, Path file) throws IOException, InterruptedException {
        Path json = folder.resolve("grid.json");
        Path log = folder.resolve("log.txt");
        String python = System.getProperty("polyflux.python", "/usr/bin/python3");
        Process process = new ProcessBuilder(python, SCRIPT.toString(), reader, file.toString())
                .redirectOutput(json.toFile())
                .redirectError(log.toFile())
                .start();
        int status = process.waitFor();
        assertThat(log).content().isEmpty();
        assertThat(status).isZero();
        return new ObjectMapper().readValue(json.toFile(), Grid.class);
    }
}
