package io.polyflux.mesh.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.polyflux.error.InputException;
import io.polyflux.text.Encodings;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/** A file's bytes, with text brought to a form in which ASCII is one byte a character and there is no BOM. */
final class Source {
    /** The longest array that the JVM allows. */
    static final int MAX_BYTES = Integer.MAX_VALUE - 8;

    private static final int SLICE_BYTES = 1 << 16;
    private static final int HEAD_BYTES = 1 << 16;

    private final String name;
    private final byte[] bytes;

    Source(String name, byte[] content) {
        this.name = name;
        this.bytes = Encodings.narrowed(content);
    }

    static Source read(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(file + ": this is a directory, not a mesh file");
            }
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException(file + ": the file is larger than 2 GB, the most that can be read");
            }
            if (!Files.isRegularFile(file)) {
                throw new InputException(file + ": this is a device or a pipe, not a mesh file");
            }
            return new Source(file.toString(), readAll(file));
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": no permission to read it", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    /** In slices, because one large read passes through a native buffer of the same size. */
    private static byte[] readAll(Path file) throws IOException {
        byte[] content = new byte[(int) Files.size(file)];
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            for (long start = 0; start < content.length; start += SLICE_BYTES) {
                in.readFully(content, (int) start, (int) Math.min(SLICE_BYTES, content.length - start));
            }
        }
        return content;
    }

    String name() {
        return name;
    }

    /** Not a copy: scanners read it in place. */
    byte[] bytes() {
        return bytes;
    }

    int length() {
        return bytes.length;
    }

    String text(int from, int to) {
        return Encodings.decode(bytes, from, to).text();
    }

    /** The offset of the first ASCII {@code word} from an offset on, or -1. */
    int find(String word, int from) {
        byte[] wanted = word.getBytes(ISO_8859_1);
        for (int i = from; i <= bytes.length - wanted.length; i++) {
            if (bytes[i] == wanted[0] && Arrays.equals(bytes, i, i + wanted.length, wanted, 0, wanted.length)) {
                return i;
            }
        }
        return -1;
    }

    /** Whether a regular expression is found near the start of the file. */
    boolean startsLike(String pattern) {
        return Pattern.compile(pattern)
                .matcher(latin1(0, Math.min(HEAD_BYTES, bytes.length)))
                .find();
    }

    /** One character for each byte. */
    String latin1(int from, int to) {
        return new String(bytes, from, to - from, ISO_8859_1);
    }

    /** "file:line" for an offset. Lines are counted only here, so that reading a good file need not count them. */
    String lineAt(long offset) {
        int line = 1;
        for (int i = 0; i < offset && i + 1 < bytes.length; i++) {
            if (bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n')) {
                line++;
            }
        }
        return name + ":" + line;
    }

    String byteAt(long offset) {
        return name + ": byte " + offset;
    }
}
