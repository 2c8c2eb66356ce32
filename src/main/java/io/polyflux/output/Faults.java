package io.polyflux.output;

import io.polyflux.error.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** Puts the failures of the file system into a user's words. */
final class Faults {
    private Faults() {}

    static InputException unwritable(Path path, IOException e) {
        return new InputException(
                path + ": cannot write results here: " + reason(e) + "; choose another folder with --out", e);
    }

    static UncheckedIOException cannotWrite(Path file, IOException e) {
        return new UncheckedIOException(file + ": cannot write: " + reason(e), e);
    }

    static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        if (e instanceof FileSystemException fault) {
            return fault.getReason() == null ? "no such file or folder" : fault.getReason();
        }
        return e.getMessage();
    }
}
