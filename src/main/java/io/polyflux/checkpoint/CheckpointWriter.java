package io.polyflux.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** Writes a checkpoint in the present version of the format. */
public final class CheckpointWriter {
    private final CheckedOutputStream out;
    private final ByteBuffer buffer =
            ByteBuffer.allocate(CheckpointFormat.BUFFER_BYTES).order(CheckpointFormat.ORDER);

    private CheckpointWriter(OutputStream out) {
        this.out = new CheckedOutputStream(out, new CRC32C());
    }

    public static void write(Checkpoint checkpoint, OutputStream out) throws IOException {
        new CheckpointWriter(out).write(checkpoint.parts());
    }

    private void write(Map<String, Part> parts) throws IOException {
        buffer.put(CheckpointFormat.MAGIC.getBytes(UTF_8))
                .putInt(CheckpointFormat.VERSION)
                .putInt(parts.size());
        drain();
        for (Map.Entry<String, Part> section : parts.entrySet()) {
            write(section.getKey(), section.getValue());
        }
        buffer.putInt((int) out.getChecksum().getValue());
        drain();
    }

    private void write(String name, Part part) throws IOException {
        if (part instanceof Part.Numbers numbers) {
            int type = numbers.perCell() ? CheckpointFormat.CELLS : CheckpointFormat.NUMBERS;
            head(name, type, (long) Double.BYTES * numbers.values().length);
            write(numbers.values());
        } else if (part instanceof Part.Count count) {
            head(name, CheckpointFormat.COUNT, Long.BYTES);
            buffer.putLong(count.value());
            drain();
        } else if (part instanceof Part.Text text) {
            byte[] bytes = text.value().getBytes(UTF_8);
            head(name, CheckpointFormat.TEXT, bytes.length);
            out.write(bytes);
        }
    }

    private void head(String name, int type, long bytes) throws IOException {
        byte[] spelling = name.getBytes(UTF_8);
        buffer.putInt(type).putInt(spelling.length).putLong(bytes);
        drain();
        out.write(spelling);
    }

    private void write(double[] values) throws IOException {
        int most = buffer.capacity() / Double.BYTES;
        for (int from = 0; from < values.length; from += most) {
            int count = Math.min(most, values.length - from);
            buffer.asDoubleBuffer().put(values, from, count);
            buffer.position(count * Double.BYTES);
            drain();
        }
    }

    private void drain() throws IOException {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
