package io.polyflux.mesh.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A sequential unformatted Fortran file: each record stands between two copies of its length in bytes. */
final class FortranRecords {
    final Cursor cursor;
    private final ByteBuffer buffer;

    FortranRecords(Source source, ByteOrder order) {
        cursor = new Cursor(source);
        cursor.markBinary();
        buffer = cursor.buffer().order(order);
    }

    /** The next record, which must hold so many items of one of the given widths. */
    ByteBuffer next(String part, long items, int... widths) {
        cursor.enter(part);
        int length = buffer.getInt(cursor.take(Integer.BYTES));
        boolean fits = false;
        for (int width : widths) {
            fits |= items >= 0 && items <= Integer.MAX_VALUE && length == items * width;
        }
        if (!fits) {
            throw cursor.error("the record of " + part + " has " + length + " bytes, which does not suit its " + items
                    + " items; the file is damaged");
        }
        int start = cursor.take(length);
        if (buffer.getInt(cursor.take(Integer.BYTES)) != length) {
            throw cursor.error("the record of " + part + " does not end where it should; the file is damaged");
        }
        return buffer.slice(start, length).order(buffer.order());
    }

    int[] integers(String part, long count) {
        ByteBuffer bytes = next(part, count, Integer.BYTES);
        int[] values = new int[(int) count];
        bytes.asIntBuffer().get(values);
        return values;
    }

    /** In single or double precision, as the record's length tells. */
    double[] reals(String part, int count) {
        ByteBuffer bytes = next(part, count, Float.BYTES, Double.BYTES);
        boolean single = bytes.remaining() / Float.BYTES == count;
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = single ? bytes.getFloat() : bytes.getDouble();
        }
        return values;
    }
}
