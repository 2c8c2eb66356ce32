package io.polyflux.mesh.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompressedArrayTest {

    @ParameterizedTest
    @CsvSource({"1, 1, 8", "8192, 1, 0", "8193, 2, 8", "20000, 3, 28928"})
    void theHeaderDescribesBlocksThatInflateToTheData(int count, int blocks, long lastBytes) throws IOException {
        long[] values = new Random(1).longs(count).toArray();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CompressedArray.write(out, count, Long.BYTES, (to, i) -> to.putLong(values[i]));

        String text = out.toString(US_ASCII);
        int headerLength = ((3 + blocks) * Long.BYTES + 2) / 3 * 4;
        ByteBuffer header = littleEndian(Base64.getDecoder().decode(text.substring(0, headerLength)));
        assertThat(new long[] {header.getLong(), header.getLong(), header.getLong()})
                .containsExactly(blocks, CompressedArray.BLOCK_BYTES, lastBytes);
        ByteArrayInputStream data = new ByteArrayInputStream(Base64.getDecoder().decode(text.substring(headerLength)));
        ByteArrayOutputStream inflated = new ByteArrayOutputStream();
        while (header.hasRemaining()) {
            new InflaterInputStream(new ByteArrayInputStream(data.readNBytes((int) header.getLong())))
                    .transferTo(inflated);
        }
        assertThat(data.available()).isZero();
        long[] decoded = new long[inflated.size() / Long.BYTES];
        littleEndian(inflated.toByteArray()).asLongBuffer().get(decoded);
        assertThat(decoded).isEqualTo(values);
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
