package io.polyflux.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.error.InputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a checkpoint of any version up to the present one. It believes nothing before the checksum agrees. */
public final class CheckpointReader {
    private static final int FILE_HEAD_BYTES = 16;
    private static final int SECTION_HEAD_BYTES = 16;
    private static final int LONGEST_TEXT = 1 << 26;

    private final InputStream in;
    private long left;

    private CheckpointReader(InputStream in, long length) {
        this.in = in;
        left = length;
    }

    /**
     * Reads the whole file.
     *
     * @throws IOException if it is damaged or cannot be read, with the cause as its message
     * @throws InputException if it is whole, but of a later version
     */
    public static Checkpoint read(Path file) throws IOException {
        long length = Files.size(file) - Integer.BYTES;
        if (length < FILE_HEAD_BYTES) {
            throw new IOException("it is cut short");
        }
        try (InputStream in = Files.newInputStream(file)) {
            int found = (int) Digest.ofFirst(in, length).getValue();
            if (found
                    != new CheckpointReader(in, Integer.BYTES)
                            .next(Integer.BYTES)
                            .getInt()) {
                throw new IOException("its checksum is wrong");
            }
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            return new CheckpointReader(in, length).sections(file);
        }
    }

    private Checkpoint sections(Path file) throws IOException {
        require(text(CheckpointFormat.MAGIC.length()).equals(CheckpointFormat.MAGIC));
        int version = next(Integer.BYTES).getInt();
        require(version >= 1);
        if (version > CheckpointFormat.VERSION) {
            throw new InputException(file + ": this checkpoint has format version " + version
                    + ", but this polyflux reads up to version " + CheckpointFormat.VERSION + "; use a later release");
        }
        Checkpoint checkpoint = new Checkpoint();
        for (int count = next(Integer.BYTES).getInt(); count > 0; count--) {
            ByteBuffer head = next(SECTION_HEAD_BYTES);
            int type = head.getInt();
            String name = text(head.getInt());
            require(checkpoint.parts().put(name, part(type, head.getLong())) == null);
        }
        require(left == 0);
        return checkpoint;
    }

    private Part part(int type, long bytes) throws IOException {
        if (type == CheckpointFormat.TEXT) {
            return new Part.Text(text(bytes));
        }
        if (type == CheckpointFormat.COUNT) {
            require(bytes == Long.BYTES);
            return new Part.Count(next(Long.BYTES).getLong());
        }
        require(type == CheckpointFormat.NUMBERS || type == CheckpointFormat.CELLS);
        require(bytes >= 0 && bytes <= left && bytes % Double.BYTES == 0 && bytes / Double.BYTES < Integer.MAX_VALUE);
        double[] values = new double[(int) (bytes / Double.BYTES)];
        int most = CheckpointFormat.BUFFER_BYTES / Double.BYTES;
        for (int from = 0; from < values.length; from += most) {
            int count = Math.min(most, values.length - from);
            next(count * Double.BYTES).asDoubleBuffer().get(values, from, count);
        }
        return new Part.Numbers(values, type == CheckpointFormat.CELLS);
    }

    private String text(long bytes) throws IOException {
        require(bytes >= 0 && bytes <= LONGEST_TEXT);
        return new String(next((int) bytes).array(), UTF_8);
    }

    private ByteBuffer next(int count) throws IOException {
        require(count <= left);
        left -= count;
        byte[] bytes = new byte[count];
        require(in.readNBytes(bytes, 0, count) == count);
        return ByteBuffer.wrap(bytes).order(CheckpointFormat.ORDER);
    }

    private static void require(boolean holds) throws IOException {
        if (!holds) {
            throw new IOException("it does not follow the format");
        }
    }
}
