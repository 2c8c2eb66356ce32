package io.polyflux.casefile;

import io.polyflux.error.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a case file's text, whichever encoding and line ends its editor chose. */
final class CaseText {
    static final int MAX_BYTES = 1 << 20;

    private CaseText() {}

    static String read(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": no such case file", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": no permission to read the case file", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot read the case file: " + e.getMessage(), e);
        }
        if (bytes.length > MAX_BYTES) {
            throw new InputException(file + ": larger than 1 MiB, the limit for a case file");
        }
        String text = decode(bytes);
        return (text.startsWith("\ufeff") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static String decode(byte[] bytes) {
        // TOML starts with an ASCII character, so UTF-16 shows itself even without a byte-order mark.
        int start = bytes.length < 2
                ? -1
                : Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
        if (start == 0xFFFE || (start & 0xFF) == 0) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (start == 0xFEFF || (start & 0xFF00) == 0) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            // Latin-1, with the additions that Windows editors make to it.
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
