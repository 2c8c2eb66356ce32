package io.polyflux.output.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** The tags of one image in a big-endian TIFF 6.0 file. */
final class TiffDirectory {
    private static final int ASCII = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;
    private static final int ENTRY_BYTES = 12;

    /** A value this short stands in its entry, in place of an offset. */
    private static final int INLINE_BYTES = 4;

    private final SortedMap<Integer, Entry> entries = new TreeMap<>();

    private record Entry(int type, int count, ByteBuffer value) {}

    void putShorts(int tag, int... values) {
        ByteBuffer value = add(tag, SHORT, values.length, Short.BYTES);
        Arrays.stream(values).forEach(number -> value.putShort((short) number));
    }

    void putLongs(int tag, int... values) {
        add(tag, LONG, values.length, Integer.BYTES).asIntBuffer().put(values);
    }

    void putDoubles(int tag, double... values) {
        add(tag, DOUBLE, values.length, Double.BYTES).asDoubleBuffer().put(values);
    }

    void putText(int tag, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        add(tag, ASCII, bytes.length + 1, 1).put(bytes);
    }

    /** The entries and then their long values, to be written at {@code offset}, which is even. */
    byte[] encode(int offset) {
        int next = Short.BYTES + ENTRY_BYTES * entries.size() + Integer.BYTES;
        int room = entries.values().stream()
                .mapToInt(entry -> entry.value().capacity())
                .sum();
        ByteBuffer out = ByteBuffer.allocate(next + room).putShort((short) entries.size());
        for (int tag : entries.keySet()) {
            Entry entry = entries.get(tag);
            byte[] value = entry.value().array();
            out.putShort((short) tag).putShort((short) entry.type()).putInt(entry.count());
            if (value.length == INLINE_BYTES) {
                out.put(value);
            } else {
                out.putInt(offset + next).put(next, value);
                next += value.length;
            }
        }
        return Arrays.copyOf(out.array(), next);
    }

    /** Values are padded, since each must start at an even offset. */
    private ByteBuffer add(int tag, int type, int count, int itemBytes) {
        int bytes = count * itemBytes;
        ByteBuffer value = ByteBuffer.allocate(Math.max(INLINE_BYTES, bytes + bytes % 2));
        entries.put(tag, new Entry(type, count, value));
        return value;
    }
}
