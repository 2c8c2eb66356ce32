package io.polyflux.mesh.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The fields of an MSH file by their C types, so that one piece of code reads both its text and its binary form. */
final class GmshInput {
    final Cursor cursor;
    final GmshVersion version;

    private final boolean binary;
    private final ByteBuffer buffer;
    /** The width of a size field; 0 while unknown. */
    private int sizeBytes;

    private GmshInput(Cursor cursor, GmshVersion version, boolean binary) {
        this.cursor = cursor;
        this.version = version;
        this.binary = binary;
        this.buffer = cursor.buffer().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** MSH 1 has no header. */
    static GmshInput version1(Cursor cursor) {
        return new GmshInput(cursor, GmshVersion.V1, false);
    }

    /** Reads the body of $MeshFormat. */
    static GmshInput fromHeader(Cursor cursor) {
        GmshVersion version = version(cursor);
        long fileType = cursor.integer();
        if (fileType != 0 && fileType != 1) {
            throw cursor.unexpected("file type 0 (text) or 1 (binary)");
        }
        long dataSize = cursor.integer();
        GmshInput input = new GmshInput(cursor, version, fileType == 1);
        if (input.binary) {
            input.readBinaryLayout(dataSize);
        }
        return input;
    }

    private static GmshVersion version(Cursor cursor) {
        double number = cursor.real();
        if (number >= 2 && number < 3) {
            return GmshVersion.V2;
        }
        if (number == 4 || number == 4.1) {
            return number == 4 ? GmshVersion.V4_0 : GmshVersion.V4_1;
        }
        throw cursor.error("MSH version " + number + " cannot be read; save the mesh with gmsh -format msh41");
    }

    /** The header's data size is that of {@code size_t} in 4.1, and that of {@code double} before. */
    private void readBinaryLayout(long dataSize) {
        if (dataSize != Long.BYTES && !(dataSize == Integer.BYTES && version == GmshVersion.V4_1)) {
            throw cursor.unexpected("a data size of 8");
        }
        sizeBytes = version == GmshVersion.V4_0 ? 0 : (int) dataSize;
        cursor.markBinary();
        cursor.finishLine();
        int one = integer();
        if (one == Integer.reverseBytes(1)) {
            buffer.order(ByteOrder.BIG_ENDIAN);
        } else if (one != 1) {
            throw cursor.error("the header says binary, but no byte-order mark follows;"
                    + " was the file edited, or its line ends converted?");
        }
    }

    boolean isBinary() {
        return binary;
    }

    /** Call after a line of text that fields follow. */
    void beginFields() {
        if (binary) {
            cursor.finishLine();
        }
    }

    /** A text record fills one line; catching a missing or extra field here keeps the error on its own line. */
    void endRecord(int start, String item, long number) {
        if (!binary && !cursor.atLineEnd()) {
            throw cursor.errorAt(start, item + " " + number + " has the wrong number of fields");
        }
    }

    int integer() {
        if (binary) {
            return buffer.getInt(cursor.take(Integer.BYTES));
        }
        long value = cursor.integer();
        if (value != (int) value) {
            throw cursor.unexpected("a number below 2^31");
        }
        return (int) value;
    }

    double real() {
        return binary ? buffer.getDouble(cursor.take(Double.BYTES)) : cursor.real();
    }

    void skipReals(int count) {
        for (int i = 0; i < count; i++) {
            real();
        }
    }

    /** An {@code int} in binary, and of any length in text. */
    long narrowNumber() {
        return binary ? integer() : cursor.integer();
    }

    /** The number of a node or element, which 4.1 widened from {@code int} to {@code size_t}. */
    long number() {
        return version == GmshVersion.V4_1 ? size() : narrowNumber();
    }

    long size() {
        if (!binary) {
            return cursor.integer();
        }
        if (sizeBytes == 0) {
            sizeBytes = widthOfUnsignedLong();
        }
        int offset = cursor.take(sizeBytes);
        return sizeBytes == Long.BYTES ? buffer.getLong(offset) : Integer.toUnsignedLong(buffer.getInt(offset));
    }

    /** A size field that counts items still to come. */
    int count(String items) {
        return cursor.checkedCount(size(), items);
    }

    /** A count that is text even in a binary file. */
    int textCount(String items) {
        return cursor.checkedCount(cursor.integer(), items);
    }

    /**
     * MSH 4.0 writes {@code unsigned long} without saying that it has 4 bytes on Windows. The first sizes in a file are
     * counts of entities or nodes, which come out absurdly large when read two at a time.
     */
    private int widthOfUnsignedLong() {
        int start = cursor.take(2 * Long.BYTES);
        cursor.moveTo(start);
        long highHalves = (buffer.getLong(start) | buffer.getLong(start + Long.BYTES)) >>> Integer.SIZE;
        return highHalves == 0 ? Long.BYTES : Integer.BYTES;
    }
}
