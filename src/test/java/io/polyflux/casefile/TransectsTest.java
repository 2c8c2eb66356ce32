package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransectsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"triangles", "quads", "polygons"})
    void everyLineFromBankToBankCarriesTheWholeStream(String shape) {
        try (ChannelCase stream = ChannelCase.of(
                folder,
                "mesh.rectangle.cells=[20, 4]",
                "mesh.rectangle.shape=" + shape,
                "initial={ depth = 2, u = 0.25 }",
                "boundary.left={ type = 'discharge', discharge = 2 }",
                "boundary.right={ type = 'level', surface = 2 }",
                """
                transect=[
                    { name = 'on edges', line = [[5, 0], [5, 4]] },
                    { name = 'on centroids', line = [[5.5, 0], [5.5, 1.5], [8.5, 1.5], [8.5, 4]] },
                    { name = 'zigzag', line = [[3, -9], [15, 3], [4, 2], [9, 70]] },
                    { name = 'inlet', line = [[0, 0], [0, 4]] },
                    { name = 'outlet', line = [[20, 0], [20, 4]] },
                    { name = 'backwards', line = [[7, 4], [9, 0]] },
                    { name = 'loop', line = [[4, 1], [9, 1], [9, 3], [4, 3], [4, 1]] }]""")) {
            stream.until(0.5);
            for (String name : List.of("left", "on edges", "on centroids", "zigzag", "inlet", "outlet")) {
                assertThat(stream.discharge(name)).as(name).isCloseTo(2, within(1e-12));
            }
            assertThat(stream.discharge("right")).isCloseTo(-2, within(1e-12));
            assertThat(stream.volume("backwards")).isCloseTo(-1, within(1e-12));
            assertThat(stream.volume("loop")).isCloseTo(0, within(1e-12));
        }
    }

    @Test
    void aRunWritesTheDischargesAtTheGaugesIntervalAndCanBeRepeated() throws IOException {
        SampleCases.write(folder.resolve("bridge.csv"), "x,y\n1,0\n1,2\n");
        SampleCases.write(folder.resolve("rating.csv"), "Q (m3/s);Stage (m)\n0;1\n2,5;2\n");
        Path file = SampleCases.write(folder.resolve("case.toml"), """
                mesh.rectangle = { x = [0, 10], y = [0, 2], cells = [20, 4] }
                equations.system = "shallow-water"
                initial.surface = 1.2
                boundary.left = { type = "discharge", discharge = 3 }
                boundary.right = { type = "rating-curve", rating = { file = "rating.csv" } }
                boundary.default.type = "open-sea"
                time.end = 0.5
                output.gauge_every = 0.25
                transect = [{ name = "bridge", line = "bridge.csv" }]
                """);
        List<String> rows = run(file, "first");
        assertThat(rows).hasSize(4);
        assertThat(rows.get(0)).startsWith("time,left.discharge,left.volume,right.discharge");
        assertThat(rows.get(0)).endsWith("bridge.discharge,bridge.volume");
        assertThat(Double.parseDouble(rows.get(2).split(",")[2])).isCloseTo(0.75, within(1e-13));
        assertThat(run(folder.resolve("first/case.toml"), "second")).isEqualTo(rows);
    }

    private List<String> run(Path file, String out) throws IOException {
        Invocation invocation = Invocation.of("run", file, "--quiet", "--out", folder.resolve(out));
        assertThat(invocation.status()).as(invocation.err()).isZero();
        return Files.readAllLines(folder.resolve(out).resolve("discharge.csv"));
    }
}
