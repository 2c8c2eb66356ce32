package io.polyflux.mesh.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.error.InputException;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/** A file's bytes, with text brought to a form in which ASCII is one byte a character and there is no BOM. */
final class Source {
    /** The longest array that the JVM allows. */
    private static final long MAX_BYTES = Integer.MAX_VALUE - 8;

    private static final int SLICE_BYTES = 1 << 16;

    private final String name;
    private final byte[] bytes;

    Source(String name, byte[] content) {
        this.name = name;
        this.bytes = withoutBom(narrowed(content));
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

    /** UTF-16 and UTF-32 show by their BOM, or else by the zero bytes of their first characters. */
    private static byte[] narrowed(byte[] content) {
        if (content.length < 8) {
            return content;
        }
        StringBuilder shape = new StringBuilder();
        for (int i = 0; i < 8; i++) {
            shape.append(content[i] == 0 ? '0' : content[i] == (byte) 0xFF || content[i] == (byte) 0xFE ? 'B' : 'a');
        }
        return switch (shape.toString()) {
            case "BB00a000", "a000a000" -> toUtf8(content, Charset.forName("UTF-32LE"));
            case "00BB000a", "000a000a" -> toUtf8(content, Charset.forName("UTF-32BE"));
            case "a0a0a0a0" -> toUtf8(content, UTF_16LE);
            case "0a0a0a0a" -> toUtf8(content, UTF_16BE);
            default ->
                shape.indexOf("BB") == 0 ? toUtf8(content, content[0] == (byte) 0xFF ? UTF_16LE : UTF_16BE) : content;
        };
    }

    private static byte[] toUtf8(byte[] content, Charset charset) {
        return new String(content, charset).getBytes(UTF_8);
    }

    private static byte[] withoutBom(byte[] content) {
        byte[] bom = "\uFEFF".getBytes(UTF_8);
        int start = 0;
        while (start + bom.length <= content.length
                && Arrays.equals(content, start, start + bom.length, bom, 0, bom.length)) {
            start += bom.length;
        }
        return start == 0 ? content : Arrays.copyOfRange(content, start, content.length);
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

    /** UTF-8 where that is valid, and otherwise the Windows superset of Latin-1. */
    String text(int from, int to) {
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, to - from))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, from, to - from, Charset.forName("windows-1252"));
        }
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
