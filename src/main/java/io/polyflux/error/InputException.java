package io.polyflux.error;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Bad input: a case, a mesh, data or flags. The message is for the user, and names the place and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A file that the system would not let us read. */
    public static InputException unreadable(Path file, IOException failure) {
        String cause = failure instanceof NoSuchFileException
                ? "no such file"
                : failure instanceof AccessDeniedException
                        ? "no permission to read it"
                        : "cannot read it: " + failure.getMessage();
        return new InputException(file + ": " + cause, failure);
    }

    /** A fault on one line of a file, in the {@code file:line: cause} form that editors can jump to. */
    public static InputException at(String file, long line, String cause) {
        return new InputException(file + ":" + line + ": " + cause);
    }
}
