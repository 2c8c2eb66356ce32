package io.polyflux.mesh.io;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import java.util.zip.Adler32;

/**
 * Makes zlib streams (RFC 1950) of doubles, with the fixed codes of RFC 1951, section 3.2.6. The bytes of a computed value
 * are nearly random, and zlib spends most of its time searching them in vain; this looks only for whole values that repeat.
 */
final class DoubleDeflater {
    private static final int ZLIB_HEADER = 0x0178;
    private static final int LAST_BLOCK_OF_FIXED_CODES = 0b011;
    private static final int END_OF_BLOCK = 256;
    private static final int FIRST_LENGTH = 257;
    private static final int SHORTEST_MATCH = 3;
    private static final int LONGEST_MATCH = 256;
    private static final int WINDOW = 1 << 15;
    private static final int HASH_BITS = 12;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private static final int[] WIDTHS =
            IntStream.range(0, 288).map(DoubleDeflater::width).toArray();
    private static final int[] CODES =
            IntStream.range(0, 288).map(s -> reversed(code(s), width(s))).toArray();

    private final int[] lastSeen = new int[1 << HASH_BITS];
    private final byte[] bytes;
    private final ByteBuffer stream;
    private int size;
    private long pending;
    private int pendingBits;

    /** For blocks of up to so many bytes. Each takes at most nine bits, and the stream is written a long at a time. */
    DoubleDeflater(int blockBytes) {
        bytes = new byte[blockBytes * 9 / 8 + 4 * Long.BYTES];
        stream = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Appends the stream of a little-endian block, from its start to its limit. */
    void deflate(ByteBuffer block, ByteArrayOutputStream out) {
        size = 0;
        put(ZLIB_HEADER, Short.SIZE);
        put(LAST_BLOCK_OF_FIXED_CODES, 3);
        int at = 0;
        while (at < block.limit()) {
            at += encode(block, at);
        }
        put(CODES[END_OF_BLOCK], WIDTHS[END_OF_BLOCK]);
        put(0, -pendingBits & 7);
        Adler32 checksum = new Adler32();
        checksum.update(block);
        put(Integer.toUnsignedLong(Integer.reverseBytes((int) checksum.getValue())), Integer.SIZE);
        out.write(bytes, 0, size);
    }

    /** Encodes one new value, or a run that has come before, and returns its bytes. */
    private int encode(ByteBuffer block, int at) {
        long value = block.getLong(at);
        int slot = (int) ((value * GOLDEN_RATIO) >>> (Long.SIZE - HASH_BITS));
        int distance = at - lastSeen[slot];
        lastSeen[slot] = at;
        // An entry from an earlier block does no harm, since the values are compared.
        int longest = distance > 0 && distance <= WINDOW ? Math.min(LONGEST_MATCH, block.limit() - at) : 0;
        int length = 0;
        while (length < longest && block.getLong(at + length) == block.getLong(at + length - distance)) {
            length += Double.BYTES;
        }
        if (length == 0) {
            putLiterals((int) value);
            putLiterals((int) (value >>> Integer.SIZE));
            return Double.BYTES;
        }
        putMatch(length - SHORTEST_MATCH, distance - 1);
        return length;
    }

    private void putLiterals(int four) {
        long codes = 0;
        int count = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            int symbol = (four >>> shift) & 0xFF;
            codes |= (long) CODES[symbol] << count;
            count += WIDTHS[symbol];
        }
        put(codes, count);
    }

    /** Both count from their least value. A symbol gives the leading bits of each, and the rest follow it (section 3.2.5). */
    private void putMatch(int length, int distance) {
        int lengthBits = log2(length) - 2;
        int symbol = FIRST_LENGTH + 4 * lengthBits + (length >> lengthBits);
        put(CODES[symbol] | (low(length, lengthBits) << WIDTHS[symbol]), WIDTHS[symbol] + lengthBits);
        int distanceBits = log2(distance) - 1;
        int code = reversed(2 * distanceBits + (distance >> distanceBits), 5);
        put(code | (low(distance, distanceBits) << 5), 5 + distanceBits);
    }

    private void put(long bits, int count) {
        long all = pending | (bits << pendingBits);
        int total = pendingBits + count;
        stream.putLong(size, all);
        size += total >> 3;
        pending = all >>> (total & ~7);
        pendingBits = total & 7;
    }

    private static int width(int symbol) {
        return symbol < 144 ? 8 : symbol < 256 ? 9 : symbol < 280 ? 7 : 8;
    }

    private static int code(int symbol) {
        if (symbol < 256) {
            return symbol < 144 ? 0b0011_0000 + symbol : 0b1_1001_0000 + symbol - 144;
        }
        return symbol < 280 ? symbol - 256 : 0b1100_0000 + symbol - 280;
    }

    /** Codes, unlike all else, start with their highest bit. */
    private static int reversed(int code, int width) {
        return Integer.reverse(code) >>> (Integer.SIZE - width);
    }

    private static long low(int value, int bits) {
        return value & ((1L << bits) - 1);
    }

    private static int log2(int value) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
    }
}
