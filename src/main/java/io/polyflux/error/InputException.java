package io.polyflux.error;

/** Bad input: a case, a mesh, data or flags. The message is for the user, and names the place and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A fault on one line of a file, in the {@code file:line: cause} form that editors can jump to. */
    public static InputException at(String file, long line, String cause) {
        return new InputException(file + ":" + line + ": " + cause);
    }
}
