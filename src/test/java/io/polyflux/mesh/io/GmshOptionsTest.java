package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshSummary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One model, saved by Gmsh itself in every way that it offers. */
@Tag("validation")
class GmshOptionsTest {
    /** Triangles round a hole of 8 edges, and beside them clockwise quadrilaterals round another. */
    private static final String MODEL = """
            SetFactory("OpenCASCADE");
            Rectangle(1) = {0, 0, 0, 2, 2}; Rectangle(2) = {2, 0, 0, 2, 2};
            Disk(3) = {1, 1, 0, 0.5}; Disk(4) = {3, 1, 0, 0.5};
            BooleanDifference{Surface{1, 2}; Delete;}{Surface{3, 4}; Delete;}
            Coherence;
            left() = Curve In BoundingBox{0.4, 0.4, -1, 1.6, 1.6, 1};
            right() = Curve In BoundingBox{2.4, 0.4, -1, 3.6, 1.6, 1};
            Transfinite Curve{:} = 5; Transfinite Curve{left(), right()} = 9;
            Recombine Surface{2}; ReverseMesh Surface{2};
            Physical Curve(11) = left(); Physical Curve(12) = right();
            Physical Surface(11) = {1, 2}; Physical Surface(21) = {2};
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> layouts() {
        List<String> formats = List.of("1, 0", "2.2, 0", "2.2, 1", "4.0, 0", "4.1, 0", "4.1, 1");
        List<String> options = List.of(
                "Mesh.SaveParametric = 1;",
                "Mesh.SaveTopology = 1;",
                "Mesh.PartitionCreateGhostCells = 1; Mesh 2; PartitionMesh 3;");
        return formats.stream()
                .map(format -> format.split(", "))
                .flatMap(format -> options.stream().map(option -> Arguments.of(format[0], format[1], option)));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void readsEveryLayout(String version, String binary, String option) throws Exception {
        Mesh mesh = generate("Mesh.MshFileVersion = " + version + "; Mesh.Binary = " + binary + "; " + option);
        MeshSummary summary = MeshSummary.of(mesh);

        assertThat(summary.area()).isCloseTo(8 - Math.sqrt(2), within(1e-12));
        assertThat(summary.boundaries()).isEqualTo(Map.of("11", 8, "12", 8));
        assertThat(summary.unnamedBoundaryEdges()).isEqualTo(24);
        assertThat(summary.interiorLines()).isEmpty();
        assertThat(summary.regions()).containsEntry("11", summary.cells()).containsKey("21");
        assertThat(mesh.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9, 10})
    void readsEveryOrder(int order) throws Exception {
        for (int incomplete = 0; incomplete <= 1; incomplete++) {
            Mesh mesh = generate("Mesh.ElementOrder = " + order + "; Mesh.SecondOrderIncomplete = " + incomplete + ";");
            List<Double> radii = new ArrayList<>(Samples.curveRadii(mesh, "11", 1, 1));
            radii.addAll(Samples.curveRadii(mesh, "12", 3, 1));

            assertThat(radii).hasSize(16 * (order - 1)).allMatch(radius -> Math.abs(radius - 0.5) < 1e-14);
        }
    }

    @Test
    void warnsOfOnePieceOfASplitMesh() throws Exception {
        runGmsh("Mesh.PartitionSplitMeshFiles = 1; Mesh 2; PartitionMesh 3;");

        assertThat(MeshFiles.read(folder.resolve("model_2.msh")).warnings())
                .anyMatch(warning -> warning.contains("only 1 of the mesh's 3 partitions"));
    }

    private Mesh generate(String options) throws IOException, InterruptedException {
        runGmsh(options + (options.contains("Mesh 2;") ? "" : " Mesh 2;"));
        return MeshFiles.read(folder.resolve("model.msh"));
    }

    private void runGmsh(String commands) throws IOException, InterruptedException {
        Path script = Files.writeString(folder.resolve("model.geo"), MODEL + commands + "\nSave \"model.msh\";\n");
        Process gmsh = new ProcessBuilder("gmsh", script.toString(), "-parse_and_exit")
                .redirectErrorStream(true)
                .start();
        String log = new String(gmsh.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(gmsh.waitFor()).as(log).isZero();
    }
}
