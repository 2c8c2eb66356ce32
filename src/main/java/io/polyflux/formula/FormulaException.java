package io.polyflux.formula;

/** A mistake in a formula or in a definition's name. The message is for the user. */
public final class FormulaException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int CONTEXT = 30;

    private final String word;

    FormulaException(String message) {
        super(message);
        this.word = "";
    }

    FormulaException(String text, Lexer.Token token, String cause, String advice) {
        super(cause + " at column " + (token.offset() + 1) + " of \"" + excerpt(text, token.offset()) + "\""
                + (advice.isEmpty() ? "" : "; " + advice));
        this.word = token.text();
    }

    /** The name, number or symbol at fault; empty if the fault lies with the whole. */
    public String word() {
        return word;
    }

    /** The text round the fault is quoted, since the column counts from the formula's start, not the line's. */
    private static String excerpt(String text, int offset) {
        int from = Math.max(0, offset - CONTEXT);
        int to = Math.min(text.length(), offset + CONTEXT);
        return (from > 0 ? "..." : "")
                + text.substring(from, to).replaceAll("\\p{Cntrl}", " ")
                + (to < text.length() ? "..." : "");
    }
}
