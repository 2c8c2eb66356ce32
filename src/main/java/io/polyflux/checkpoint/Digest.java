package io.polyflux.checkpoint;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** Tells whether a file is still the same. It guards against accidents, not forgery. */
public final class Digest {
    private Digest() {}

    /** Such as {@code 1200 bytes, CRC-32C 0a1b2c3d}. */
    public static String of(Path file) throws IOException {
        long length = Files.size(file);
        try (InputStream in = Files.newInputStream(file)) {
            return length + " bytes, " + text(ofFirst(in, length));
        }
    }

    public static String text(Checksum sum) {
        return "CRC-32C " + HexFormat.of().toHexDigits((int) sum.getValue());
    }

    /** The checksum of so many bytes, or of all if there are fewer. It can be continued. */
    public static Checksum ofFirst(InputStream in, long length) throws IOException {
        Checksum sum = new CRC32C();
        byte[] buffer = new byte[CheckpointFormat.BUFFER_BYTES];
        for (long left = length; left > 0; left -= buffer.length) {
            sum.update(buffer, 0, in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length)));
        }
        return sum;
    }
}
