package io.polyflux.parallel;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.error.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;

/** Writes a message for another rank, which an {@link Unpacker} reads in the same order. */
public final class Packer {
    private static final int MOST_BYTES = Integer.MAX_VALUE - 8;

    private ByteBuffer buffer = ByteBuffer.allocate(64);

    private Packer() {}

    public static byte[] bytesOf(Consumer<Packer> content) {
        Packer packer = new Packer();
        content.accept(packer);
        return Arrays.copyOf(packer.buffer.array(), packer.buffer.position());
    }

    public Packer integer(int value) {
        next(Integer.BYTES).putInt(value);
        return this;
    }

    public Packer real(double value) {
        next(Double.BYTES).putDouble(value);
        return this;
    }

    public Packer integers(int[] values) {
        integer(values.length)
                .next((long) Integer.BYTES * values.length)
                .asIntBuffer()
                .put(values);
        return this;
    }

    public Packer longs(long[] values) {
        integer(values.length)
                .next((long) Long.BYTES * values.length)
                .asLongBuffer()
                .put(values);
        return this;
    }

    public Packer reals(double[] values) {
        integer(values.length)
                .next((long) Double.BYTES * values.length)
                .asDoubleBuffer()
                .put(values);
        return this;
    }

    public Packer bytes(byte[] values) {
        integer(values.length).next(values.length).put(values);
        return this;
    }

    public Packer text(String text) {
        return bytes(text.getBytes(UTF_8));
    }

    public <T> Packer named(Map<String, T> values, Consumer<T> pack) {
        integer(values.size());
        values.forEach((name, value) -> {
            text(name);
            pack.accept(value);
        });
        return this;
    }

    private ByteBuffer next(long bytes) {
        long end = buffer.position() + bytes;
        if (end > MOST_BYTES) {
            throw new InputException("one rank's share is larger than 2 GB, the most that can be sent; use more ranks");
        }
        if (end > buffer.capacity()) {
            buffer = ByteBuffer.allocate((int) Math.min(MOST_BYTES, end + end / 2))
                    .put(buffer.flip());
        }
        ByteBuffer room = buffer.slice(buffer.position(), (int) bytes).order(ByteOrder.LITTLE_ENDIAN);
        buffer.position((int) end);
        return room;
    }
}
