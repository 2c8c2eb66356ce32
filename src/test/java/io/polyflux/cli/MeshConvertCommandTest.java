package io.polyflux.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.mesh.Ground;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.io.MeshFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshConvertCommandTest {
    private static final Path SQUARE = Path.of("meshes/periodic-square.msh");
    private static final Path SAMPLES = Path.of("src/test/resources/io/polyflux/mesh/io");

    @TempDir
    Path folder;

    @Test
    void aCaseRunsOnTheDualAndItsFramesAreMeshesToo() {
        Path dual = folder.resolve("new folder/dual.vtu");
        Invocation convert = Invocation.of("mesh", "convert", SQUARE, dual, "--dual");
        Invocation run = Invocation.of(
                "run", "cases/vortex.toml", "--set", "mesh.file=" + dual, "--set", "time.end=0.01", "--out", folder);

        assertThat(convert.err()).isEmpty();
        assertThat(convert.out()).contains("dual.vtu", "left");
        Ground.assertSame(MeshFiles.read(dual), MeshFiles.read(SQUARE));
        assertThat(run.status()).isZero();
        Mesh frame = MeshFiles.read(folder.resolve("solution-00001.vtu"));
        assertThat(frame.cellCount()).isEqualTo(MeshFiles.read(dual).cellCount());
        assertThat(frame.cellDataNames()).contains("density", "velocity[0]");
    }

    @Test
    void warnsThatCurvesAreDropped() {
        Path in = SAMPLES.resolve("cylinder-tri6-clockwise-v41.msh");
        Path out = folder.resolve("fine.MSH");

        assertThat(Invocation.of("mesh", "convert", in, out, "--refine", 2).err())
                .contains("warning", "curved edges");
        assertThat(MeshFiles.read(out).cellCount())
                .isEqualTo(16 * MeshFiles.read(in).cellCount());
    }

    @ParameterizedTest
    @CsvSource({
        "out.stl, --refine=0, must end in .vtu",
        "out.msh, --dual, only triangles and quadrilaterals",
        "out.msh, --refine=0, only triangles and quadrilaterals",
        "out.vtu, --refine=-1, must be 0 or more",
        "out.vtu, --refine=2000000000, too many cells"
    })
    void refusesAndWritesNothing(String name, String flag, String message) {
        Invocation convert = Invocation.of("mesh", "convert", SAMPLES.resolve("ascii.vtu"), folder.resolve(name), flag);

        assertThat(convert.status()).isEqualTo(2);
        assertThat(convert.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void refusesAResultTooLargeForTheHeap() {
        Invocation convert =
                Invocation.of("mesh", "convert", SQUARE, folder.resolve("out.vtu"), "--dual", "--refine", 8);

        assertThat(convert.status()).isEqualTo(2);
        assertThat(convert.err()).contains("--refine 8: needs about", "JAVA_OPTS=-Xmx");
    }

    @Test
    void neverOverwritesItsInputByAnyName() throws IOException {
        Path in = Files.copy(SQUARE, folder.resolve("in.msh"));
        Path link = Files.createSymbolicLink(folder.resolve("link.msh"), in);

        assertThat(Invocation.of("mesh", "convert", link, in, "--refine", 1).err())
                .contains("never overwritten");
        assertThat(in).hasSameBinaryContentAs(SQUARE);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
        String quoted = Files.readString(SAMPLES.resolve("ascii.vtu")).replace("inlet", "6&quot; pipe");
        Path in = Files.writeString(folder.resolve("in.vtu"), quoted);
        Path out = Files.writeString(folder.resolve("out.msh"), "old");

        assertThat(Invocation.of("mesh", "convert", in, out, "--refine", 1).err())
                .contains("6\" pipe");
        assertThat(out).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.vtu", "out.msh");
    }
}
