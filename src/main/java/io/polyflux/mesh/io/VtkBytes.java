package io.polyflux.mesh.io;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/** The binary data of a VTK XML file from some place on, stored raw or as base64. */
final class VtkBytes {
    private static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final int[] SEXTETS = new int[256];

    static {
        Arrays.setAll(SEXTETS, ALPHABET::indexOf);
    }

    private final byte[] stored;
    private final int end;
    private final boolean base64;
    private int position;
    private int bits;
    private int bitCount;

    VtkBytes(byte[] stored, int from, int to, boolean base64) {
        this.stored = stored;
        this.position = from;
        this.end = to;
        this.base64 = base64;
    }

    /** No fewer than the bytes that are left. */
    int mostLeft() {
        return end - position;
    }

    /** The count is as a header states it, and is checked before anything is allocated. */
    byte[] take(double count) throws DataFormatException {
        if (count > mostLeft()) {
            throw cutShort();
        }
        byte[] taken = new byte[(int) count];
        if (base64) {
            for (int i = 0; i < taken.length; i++) {
                taken[i] = nextDecoded();
            }
        } else {
            System.arraycopy(stored, position, taken, 0, taken.length);
            position += taken.length;
        }
        return taken;
    }

    /** Padding may come midway, which the JDK's decoders refuse: some writers encode a header apart from its data. */
    private byte nextDecoded() throws DataFormatException {
        while (bitCount < Byte.SIZE) {
            if (position == end) {
                throw cutShort();
            }
            int character = Byte.toUnsignedInt(stored[position++]);
            if (SEXTETS[character] >= 0) {
                bits = (bits << 6) | SEXTETS[character];
                bitCount += 6;
            } else if (character == '=') {
                bitCount = 0;
            } else if (!Character.isWhitespace(character)) {
                throw new DataFormatException("holds a character that is not base64");
            }
        }
        bitCount -= Byte.SIZE;
        return (byte) (bits >> bitCount);
    }

    private static DataFormatException cutShort() {
        return new DataFormatException("ends before the size that its header states; it was cut short or damaged");
    }
}
