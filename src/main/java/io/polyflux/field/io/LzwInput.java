package io.polyflux.field.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** Unpacks the LZW of TIFF 6.0, section 13: codes of 9 to 12 bits, high bit first, which widen one code early. */
final class LzwInput extends BulkInput {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 4096;

    private final InputStream packed;
    private final byte[] buffer = new byte[CODES];

    // Each code's string is that of its prefix, and then its suffix.
    private final short[] prefixes = new short[CODES];
    private final byte[] suffixes = new byte[CODES];

    /** The present string is built backwards from the end of this, and handed out from {@link #unread}. */
    private final byte[] string = new byte[CODES];

    private int unread = CODES;
    private int position;
    private int filled;
    private int bits;
    private int bitCount;
    private int nextCode = END + 1;
    private int previous = -1;
    private byte previousFirst;

    LzwInput(InputStream packed) {
        this.packed = packed;
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
        int count = 0;
        while (count < most && (unread < CODES || decodeString())) {
            into[from + count++] = string[unread++];
        }
        return count == 0 && most > 0 ? -1 : count;
    }

    private boolean decodeString() throws IOException {
        int code = readCode();
        for (; code == CLEAR; code = readCode()) {
            nextCode = END + 1;
            previous = -1;
        }
        if (code == END) {
            return false;
        }
        if (code > nextCode || (code == nextCode && previous < 0)) {
            throw new ZipException("invalid LZW code");
        }
        int rest = code;
        if (code == nextCode) {
            string[--unread] = previousFirst;
            rest = previous;
        }
        for (; rest > END; rest = prefixes[rest]) {
            string[--unread] = suffixes[rest];
        }
        previousFirst = (byte) rest;
        string[--unread] = previousFirst;
        if (previous >= 0 && nextCode < CODES) {
            prefixes[nextCode] = (short) previous;
            suffixes[nextCode++] = previousFirst;
        }
        previous = code;
        return true;
    }

    private int readCode() throws IOException {
        int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(nextCode + 1));
        for (; bitCount < width; bitCount += Byte.SIZE) {
            if (position == filled) {
                position = 0;
                filled = Math.max(0, packed.read(buffer));
                if (filled == 0) {
                    return END;
                }
            }
            bits = bits << Byte.SIZE | Byte.toUnsignedInt(buffer[position++]);
        }
        bitCount -= width;
        return (bits >>> bitCount) & ((1 << width) - 1);
    }
}
