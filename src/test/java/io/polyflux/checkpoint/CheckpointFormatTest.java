package io.polyflux.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.error.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointFormatTest {
    private static final CellExchange TWO_CELLS = new CellExchange.Whole(2);

    /** Spelt out from docs/checkpoints.md, without the checksum. */
    private static final byte[] BODY = HexFormat.of().parseHex("""
            50464c58434b5054 01000000 04000000
            01000000 01000000 0800000000000000 74 000000000000f03f
            02000000 01000000 1000000000000000 63 0000000000000080 0000000000000040
            03000000 01000000 0800000000000000 6e 0201000000000000
            04000000 01000000 0200000000000000 73 c3a9
            """.replaceAll("\\s", ""));

    @TempDir
    Path folder;

    @Test
    void theBytesAreAsDocumented() throws IOException {
        Checkpoint checkpoint = new Checkpoint();
        Archive archive = checkpoint.saving(TWO_CELLS);
        archive.number("t", 1);
        archive.cells("c", cell -> cell == 0 ? -0.0 : 2, (cell, value) -> {});
        archive.count("n", 258);
        archive.text("s", "é");

        assertThat(bytes(checkpoint)).isEqualTo(sealed(BODY));

        Archive loaded = read(sealed(BODY)).loading(TWO_CELLS);
        double[] cells = new double[2];
        loaded.cells("c", cell -> 0, (cell, value) -> cells[cell] = value);
        assertThat(cells).containsExactly(-0.0, 2);
        assertThat(loaded.number("t", 0)).isEqualTo(1);
        assertThat(loaded.count("n", 0)).isEqualTo(258);
        assertThat(loaded.text("s", "")).isEqualTo("é");
    }

    @Test
    void aListLongerThanTheBufferComesBack() throws IOException {
        double[] values = new Random(1).doubles(20_001).toArray();
        Checkpoint checkpoint = new Checkpoint();
        checkpoint.saving(TWO_CELLS).list("long", values);

        assertThat(read(bytes(checkpoint)).loading(TWO_CELLS).list("long", new double[0]))
                .isEqualTo(values);
    }

    @Test
    void everyCutAndEveryFlipIsNoticed() {
        byte[] whole = sealed(BODY);
        for (int at = 0; at < whole.length; at++) {
            byte[] cut = Arrays.copyOf(whole, at);
            byte[] flipped = whole.clone();
            flipped[at] ^= (byte) (1 << (at % 8));
            assertThatThrownBy(() -> read(cut)).isInstanceOf(IOException.class);
            assertThatThrownBy(() -> read(flipped)).isInstanceOf(IOException.class);
        }
    }

    @Test
    void nonsenseUnderAGoodChecksumIsReadOrRefusedButNeverCrashes() {
        Random random = new Random(2);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            byte[] body = BODY.clone();
            body[random.nextInt(body.length)] = (byte) random.nextInt();
            try {
                read(sealed(body));
            } catch (IOException | InputException expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 299);
    }

    @Test
    void aLaterVersionIsNotTakenForDamage() {
        byte[] body = BODY.clone();
        body[8] = 2;
        assertThatThrownBy(() -> read(sealed(body)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("version 2");
    }

    @Test
    void aSectionThatDoesNotFitIsRefusedByName() throws IOException {
        Archive archive = read(sealed(BODY)).loading(new CellExchange.Whole(3));

        assertThatThrownBy(() -> archive.cells("c", cell -> 0, (cell, value) -> {}))
                .hasMessageContaining("2 values of c");
        assertThatThrownBy(() -> archive.count("t", 0)).hasMessageContaining("lacks t");
        assertThatThrownBy(() -> archive.labels("s", List.of("a", "b")))
                .hasMessageContaining("are é, but this case has a, b");
    }

    private Checkpoint read(byte[] bytes) throws IOException {
        return CheckpointReader.read(Files.write(folder.resolve("checkpoint.bin"), bytes));
    }

    private static byte[] bytes(Checkpoint checkpoint) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CheckpointWriter.write(checkpoint, out);
        return out.toByteArray();
    }

    private static byte[] sealed(byte[] body) {
        CRC32C sum = new CRC32C();
        sum.update(body);
        return ByteBuffer.allocate(body.length + 4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(body)
                .putInt((int) sum.getValue())
                .array();
    }
}
