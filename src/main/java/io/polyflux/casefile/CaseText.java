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
import java.util.List;

/**
 * A case file's text, whichever encoding and line ends its editor chose.
 *
 * @param warnings says so if the encoding had to be guessed
 */
record CaseText(String text, List<String> warnings) {
    static final int MAX_BYTES = 1 << 20;

    CaseText {
        text = (text.startsWith("\ufeff") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    static CaseText read(Path file) {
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
        try {
            return new CaseText(
                    unicodeOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), List.of());
        } catch (CharacterCodingException notUnicode) {
            // Latin-1, with the additions that Windows editors make to it.
            return new CaseText(
                    new String(bytes, Charset.forName("windows-1252")),
                    List.of(file + ": not UTF-8, so read as Latin-1; save it as UTF-8 if names come out wrong"));
        }
    }

    /** TOML starts with an ASCII character, so UTF-16 shows itself even without a byte-order mark. */
    private static Charset unicodeOf(byte[] bytes) {
        int start = bytes.length < 2
                ? -1
                : Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
        if (start == 0xFFFE || (start & 0xFF) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return start == 0xFEFF || (start & 0xFF00) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
