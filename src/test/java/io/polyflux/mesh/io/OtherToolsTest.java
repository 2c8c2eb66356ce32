package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.mesh.Dual;
import io.polyflux.mesh.Ground;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.Ragged;
import io.polyflux.mesh.Refinement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gmsh, VTK and meshio open a written mesh and save it again, and nothing is lost. */
@Tag("validation")
class OtherToolsTest {
    private static final Path SCRIPT = Path.of("src/test/resources/io/polyflux/mesh/io/resave_vtu.py");

    @TempDir
    Path folder;

    @Test
    void gmsh() throws Exception {
        Path in = Files.write(
                folder.resolve("in.msh"), Samples.written(Refinement.of(Ragged.mesh(1), 1), MeshFormat.GMSH));
        Path out = folder.resolve("out.msh");
        runSilently("gmsh", in, "-save", "-format", "msh22", "-o", out, "-v", 2);

        Ground.assertSame(MeshFiles.read(out), MeshFiles.read(in));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vtk", "meshio"})
    void vtkAndMeshio(String tool) throws Exception {
        Mesh mesh = Dual.of(Refinement.of(Samples.mesh("nodedata-bed-v22"), 3));
        Path in = Files.write(folder.resolve("in.vtu"), Samples.written(mesh, MeshFormat.VTU));
        runSilently(System.getProperty("polyflux.python", "/usr/bin/python3"), SCRIPT, tool, in, folder);

        Path[] saved = Arrays.stream(folder.toFile().list())
                .filter(name -> name.startsWith(tool))
                .map(folder::resolve)
                .toArray(Path[]::new);
        assertThat(saved).hasSize(tool.equals("vtk") ? 32 : 4);
        for (Path file : saved) {
            Mesh back = MeshFiles.read(file);
            Ground.assertSame(back, mesh);
            assertThat(back.nodeDataNames()).isNotEmpty().isEqualTo(mesh.nodeDataNames());
        }
    }

    private void runSilently(Object... command) throws IOException, InterruptedException {
        Path log = folder.resolve("log.txt");
        int status = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(log).content().isEmpty();
        assertThat(status).isZero();
    }
}
