package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshSummary;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The grid of write_grids.py, as other programs save it. */
class GridFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"grid-v51-binary.vtk", "grid-strips-v42.vtk", "grid-lz4.vti", "grid-lzma.vtr", "grid.slf"})
    void keptSamples(String sample) {
        assertIsTheGrid(Samples.mesh(sample), sample);
    }

    @Test
    @Tag("validation")
    void everyFormThatVtkMeshioAndGdalWrite(@TempDir Path folder) throws Exception {
        Process python = new ProcessBuilder(
                        System.getProperty("polyflux.python", "/usr/bin/python3"),
                        Samples.FOLDER.resolve("write_grids.py").toString(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String log = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(python.waitFor()).as(log).isZero();

        String[] names = folder.toFile().list((parent, name) -> name.matches("grid-.*\\..*"));
        assertThat(names).hasSize(48);
        for (String name : names) {
            assertIsTheGrid(MeshFiles.read(folder.resolve(name)), name);
        }
    }

    private static void assertIsTheGrid(Mesh mesh, String name) {
        MeshSummary summary = MeshSummary.of(mesh);
        assertThat(List.of(summary.area(), summary.minX(), summary.maxY()))
                .as(name)
                .containsExactly(9.0, 1.0, 3.5);
        assertThat(summary.boundaryEdges()).as(name).isEqualTo(14);
        double[] bed = mesh.nodeData("bed level").orElseThrow();
        for (int node = 0; node < bed.length; node++) {
            assertThat(bed[node]).as(name).isEqualTo(mesh.fileX(node) + 10 * mesh.fileY(node));
        }
    }
}
