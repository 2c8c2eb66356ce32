package io.polyflux.stability;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.flux.FluxKind;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.io.MeshFiles;
import io.polyflux.simulation.Method;
import io.polyflux.simulation.Numerics;
import io.polyflux.simulation.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The closed basins of {@link StabilityTest}, with the default scheme, on other people's meshes. */
@Tag("validation")
@Timeout(600)
class PublicMeshesTest {
    private static final int MOST_CELLS = 12_000;
    private static final Numerics DEFAULT = Numerics.defaults(Method.MUSCL, 2, FluxKind.HLLC);

    static List<Path> meshes() throws IOException {
        Path folder = Path.of(System.getProperty("polyflux.shared"), "meshes", "public");
        return Files.readAllLines(folder.resolve("expected.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[1].equals("ok") && Integer.parseInt(row[2]) < MOST_CELLS)
                .map(row -> folder.resolve(row[0]))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("meshes")
    void aPushInALakeWithANoisyBedNeverGains(Path file) {
        Mesh mesh = MeshFiles.read(file);
        SplittableRandom random = new SplittableRandom(1);
        Basin lake = new Basin.Lake(
                Problems.water(mesh, Bed.NOISY.draw(mesh, random)), Disturbance.Kind.PUSH.draw(mesh, random));
        assertThat(lake.greatestGain(lake.closed(mesh), DEFAULT, StabilityTest.STEPS, 1))
                .isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("meshes")
    void noiseInAGasNeverGains(Path file) {
        Mesh mesh = MeshFiles.read(file);
        Basin room = new Basin.Room(Disturbance.Kind.NOISE.draw(mesh, new SplittableRandom(1)));
        assertThat(room.greatestGain(room.closed(mesh), DEFAULT, StabilityTest.STEPS, 1))
                .isLessThanOrEqualTo(1);
    }
}
