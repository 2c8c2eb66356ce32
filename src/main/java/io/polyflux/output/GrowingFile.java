package io.polyflux.output;

import io.polyflux.checkpoint.Archive;
import io.polyflux.checkpoint.Digest;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** A file that only grows. Its length and checksum let a resumed run cut it back to where a checkpoint was taken. */
final class GrowingFile extends OutputStream {
    private static final int BUFFER_BYTES = 1 << 16;

    private final OutputStream out;
    private final Checksum sum;
    private long length;

    /** How far a file had come. */
    record Mark(long length, Checksum sum) {
        static Mark start() {
            return new Mark(0, new CRC32C());
        }
    }

    /** Takes back a write that fails part of the way, so that a full disk leaves no half of a number. */
    private static final class WholeWrites extends FilterOutputStream {
        private final FileChannel channel;

        WholeWrites(FileChannel channel) {
            super(Channels.newOutputStream(channel));
            this.channel = channel;
        }

        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
            long before = channel.position();
            try {
                out.write(bytes, from, count);
            } catch (IOException e) {
                channel.truncate(before);
                throw e;
            }
        }
    }

    /** Drops whatever follows the mark. */
    GrowingFile(FileChannel channel, Mark mark) throws IOException {
        channel.truncate(mark.length()).position(mark.length());
        out = new BufferedOutputStream(new WholeWrites(channel), BUFFER_BYTES);
        sum = mark.sum();
        length = mark.length();
    }

    /** Where a checkpoint left a file; nothing if the file no longer starts as it did. */
    static Optional<Mark> find(Path file, String name, Archive archive) throws IOException {
        long length = archive.count(lengthSection(name), 0);
        try (InputStream in = Files.newInputStream(file)) {
            Checksum sum = Digest.ofFirst(in, length);
            return Files.size(file) >= length && sum.getValue() == archive.count(sumSection(name), 0)
                    ? Optional.of(new Mark(length, sum))
                    : Optional.empty();
        }
    }

    static String lengthSection(String name) {
        return "file." + name + ".length";
    }

    private static String sumSection(String name) {
        return "file." + name + ".checksum";
    }

    void save(String name, Archive archive) throws IOException {
        flush();
        archive.count(lengthSection(name), length);
        archive.count(sumSection(name), sum.getValue());
    }

    boolean isEmpty() {
        return length == 0;
    }

    @Override
    public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        out.write(bytes, from, count);
        sum.update(bytes, from, count);
        length += count;
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
