package io.polyflux.casefile;

import io.polyflux.error.InputException;
import io.polyflux.text.Encodings;
import java.io.IOException;
import java.io.InputStream;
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
        text = text.replace("\r\n", "\n").replace('\r', '\n');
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
        byte[] narrow = Encodings.narrowed(bytes);
        Encodings.Decoded decoded = Encodings.decode(narrow, 0, narrow.length);
        return new CaseText(
                decoded.text(),
                decoded.guessed()
                        ? List.of(file + ": not UTF-8, so read as Latin-1; save it as UTF-8 if names come out wrong")
                        : List.of());
    }
}
