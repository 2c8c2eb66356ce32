package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.mesh.MeshSummary;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OffReaderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "OFF 3 1 3/0 0 0/2 0 0/0 3 0/3 0 1 2",
                "OFF3 1 0/0 0 0/2 0 0/0 3 0/3 0 1 2",
                "# made by hand/OFF # plain//3 2/0 0 0/2 0 0 # a corner/0 3 0/2 0 1/3 0 1 2 255 0 0",
                "CNOFF/3 1 0/0 0 0 0 0 1 1 0 0 1/2 0 0 0 0 1 1 0 0 1/0 3 0 0 0 1 1 0 0 1/3 0 1 2 0.5 0.5 0.5 1",
                "NOFF/3 1 0/0 0 0 0 0 1/2 0 0 0 0 1/0 3 0 0 0 1/3 0 1 2",
                "nOFF/2/3 1 0/0 0/2 0/0 3/3 0 1 2",
                "4OFF/3 1 0/0 0 0 1/4 0 0 2/0 1.5 0 0.5/3 0 1 2"
            })
    void readsEachHeader(String text) {
        assertThat(MeshSummary.of(Samples.parse(text.replace('/', '\n'))).area())
                .isEqualTo(3);
    }

    @Test
    void theExtensionStandsInForTheKeyword() {
        byte[] content = Samples.text("pond.off").replace("OFF\n", "").getBytes(StandardCharsets.UTF_8);

        assertThat(MeshFiles.read(new Source("pond.off", content)).cellCount()).isEqualTo(4);
    }

    @Test
    void readsBinary() {
        ByteBuffer file = ByteBuffer.allocate(200).put("NOFF BINARY\n".getBytes(StandardCharsets.US_ASCII));
        IntStream.of(4, 2, 0).forEach(file::putInt);
        IntStream.range(0, 4)
                .forEach(i -> IntStream.of(2 * (i % 2), 3 * (i / 2), i, 0, 0, 1).forEach(file::putFloat));
        IntStream.of(3, 0, 1, 3, 1, 0, 3, 0, 3, 2, 0).forEach(file::putInt);
        MeshSummary summary = MeshSummary.of(Samples.parse(Arrays.copyOf(file.array(), file.position())));

        assertThat(summary.area()).isEqualTo(6);
        assertThat(summary.maxZ()).isEqualTo(3);
    }
}
