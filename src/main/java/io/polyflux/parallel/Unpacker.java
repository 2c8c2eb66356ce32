package io.polyflux.parallel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Reads what a {@link Packer} wrote. */
public final class Unpacker {
    private final ByteBuffer buffer;

    public Unpacker(byte[] message) {
        buffer = ByteBuffer.wrap(message);
    }

    public int integer() {
        return next(Integer.BYTES).getInt();
    }

    public double real() {
        return next(Double.BYTES).getDouble();
    }

    public int[] integers() {
        int[] values = new int[integer()];
        next(Integer.BYTES * values.length).asIntBuffer().get(values);
        return values;
    }

    public long[] longs() {
        long[] values = new long[integer()];
        next(Long.BYTES * values.length).asLongBuffer().get(values);
        return values;
    }

    public double[] reals() {
        double[] values = new double[integer()];
        next(Double.BYTES * values.length).asDoubleBuffer().get(values);
        return values;
    }

    public byte[] bytes() {
        byte[] values = new byte[integer()];
        next(values.length).get(values);
        return values;
    }

    public String text() {
        return new String(bytes(), UTF_8);
    }

    public <T> Map<String, T> named(Supplier<T> unpack) {
        Map<String, T> values = new LinkedHashMap<>();
        for (int left = integer(); left > 0; left--) {
            values.put(text(), unpack.get());
        }
        return values;
    }

    private ByteBuffer next(int bytes) {
        ByteBuffer piece = buffer.slice(buffer.position(), bytes).order(ByteOrder.LITTLE_ENDIAN);
        buffer.position(buffer.position() + bytes);
        return piece;
    }
}
