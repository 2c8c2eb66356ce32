package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

/** zlib itself is the judge: it also checks the header and the checksum. */
class DoubleDeflaterTest {
    private static final int VALUES = CompressedArray.BLOCK_BYTES / Double.BYTES;

    private final DoubleDeflater deflater = new DoubleDeflater(CompressedArray.BLOCK_BYTES);
    private final Random random = new Random(1);

    /** Checks that zlib gets the values back, and returns the stream's size. */
    private int roundTrip(long[] values) throws IOException {
        ByteBuffer block = ByteBuffer.allocate(values.length * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        block.asLongBuffer().put(values);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        deflater.deflate(block, stream);
        try (var inflated = new InflaterInputStream(new ByteArrayInputStream(stream.toByteArray()))) {
            assertThat(inflated.readAllBytes()).isEqualTo(block.array());
        }
        return stream.size();
    }

    @Test
    void runsOfEveryLengthComeBack() throws IOException {
        for (int count = 0; count < 100; count++) {
            roundTrip(new long[count]);
        }
    }

    @Test
    void repeatsComeBackFromInsideAndBeyondTheWindow() throws IOException {
        for (int power = 1; power < VALUES; power *= 2) {
            for (int period : new int[] {power, power + 1, power + power / 2, 2 * power - 1}) {
                long[] pattern = random.longs(period).toArray();
                roundTrip(IntStream.range(0, VALUES)
                        .mapToLong(i -> pattern[i % period])
                        .toArray());
            }
        }
    }

    @Test
    void mixturesOfNoiseAndRepeatsComeBack() throws IOException {
        for (int trial = 0; trial < 100; trial++) {
            double noise = random.nextDouble();
            roundTrip(random.longs(1 + random.nextInt(VALUES))
                    .map(bits -> random.nextDouble() < noise ? bits : bits & 3)
                    .toArray());
        }
    }

    @Test
    void aBlockOfOnlyTheLongestCodesFits() throws IOException {
        long[] values = LongStream.generate(() -> random.nextLong() | 0xC0C0C0C0C0C0C0C0L)
                .limit(VALUES)
                .toArray();
        assertThat(roundTrip(values)).isGreaterThan(9 * VALUES);
    }

    @Test
    void stillWaterTakesLittleRoom() throws IOException {
        assertThat(roundTrip(new long[VALUES])).isLessThan(CompressedArray.BLOCK_BYTES / 50);
    }
}
