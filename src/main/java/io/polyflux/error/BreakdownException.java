package io.polyflux.error;

/** The solution cannot be advanced. The message is for the user, and names the time and the cell. */
public final class BreakdownException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BreakdownException(String message) {
        super(message);
    }
}
