package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.mesh.Mesh;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelafinReaderTest {
    @ParameterizedTest
    @CsvSource({
        "true, 4, BOTTOM, 1.5",
        "false, 4, FOND, 1.5",
        "true, 8, WATER DEPTH, 8.5",
        "false, 8, HAUTEUR D'EAU, 8.5",
        "true, 8, FRICTION, 0"
    })
    void readsEitherOrderAndPrecisionWithTheOriginAndTheBottom(boolean big, int width, String name, double height) {
        Mesh mesh = Samples.parse(new Writer(big, width).file(name, 3));

        assertThat(mesh.area(0)).isEqualTo(0.375);
        assertThat(List.of(mesh.fileX(1), mesh.fileY(2))).containsExactly(500_000.25, 9_000_003.0);
        assertThat(mesh.nodeZ(0)).isEqualTo(height);
        assertThat(mesh.nodeData(name).orElseThrow()).containsExactly(1.5, 2, 3);
        assertThat(mesh.warnings()).singleElement().asString().contains("2 time steps");
    }

    @Test
    void refusesPrismsAndAFileCutShort() {
        assertThatThrownBy(() -> Samples.parse(new Writer(true, 4).file("BOTTOM", 6)))
                .hasMessageContaining("3D mesh");
        byte[] whole = new Writer(false, 8).file("BOTTOM", 3);
        for (int length = whole.length - 1; length > 0; length -= 4) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> Samples.parse(cut)).hasMessageFindingMatch("cut short|the file ends");
        }
    }

    private static final class Writer {
        private final ByteBuffer out = ByteBuffer.allocate(1000);
        private final int width;

        Writer(boolean big, int width) {
            out.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            this.width = width;
        }

        byte[] file(String variable, int corners) {
            text("One triangle", 80);
            integers(2, 0);
            text("FREE SURFACE    M", 32);
            text(variable, 32);
            integers(1, 0, 500_000, 9_000_000, 0, 0, 0, 0, 0, 1);
            integers(2020, 1, 31, 0, 0, 0);
            integers(1, 3, corners, 1);
            integers(1, 2, 3);
            integers(1, 2, 3);
            reals(0, 0.25, 0);
            reals(0, 0, 3);
            for (int step = 0; step < 2; step++) {
                reals(step);
                reals(10, 10, 10);
                reals(1.5 + step, 2, 3);
            }
            return Arrays.copyOf(out.array(), out.position());
        }

        private void text(String text, int length) {
            byte[] padded = (text + " ".repeat(length - text.length())).getBytes(StandardCharsets.US_ASCII);
            out.putInt(length).put(padded).putInt(length);
        }

        private void integers(int... values) {
            out.putInt(4 * values.length);
            Arrays.stream(values).forEach(out::putInt);
            out.putInt(4 * values.length);
        }

        private void reals(double... values) {
            out.putInt(width * values.length);
            Arrays.stream(values).forEach(width == 4 ? value -> out.putFloat((float) value) : out::putDouble);
            out.putInt(width * values.length);
        }
    }
}
