package io.polyflux.formula;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a formula into numbers, names and symbols, one at a time. */
final class Lexer {
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}0-9_]*+");
    private static final Pattern NUMBER = Pattern.compile("(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?");
    private static final Pattern SYMBOL = Pattern.compile("\\*\\*|[<>=!]=|[-+*/^<>(),]");
    private static final List<String> KEYWORDS = List.of("and", "or", "not");

    /** What other languages and word processors write, and what this one does. */
    private static final Map<String, String> FOREIGN = Map.ofEntries(
            Map.entry("**", "^"),
            Map.entry("&", "and"),
            Map.entry("|", "or"),
            Map.entry("!", "not"),
            Map.entry("=", "=="),
            Map.entry("%", "mod(a, b)"),
            Map.entry("?", "if(c, a, b)"),
            Map.entry("\u2212", "a plain -"),
            Map.entry("\u2013", "a plain -"));

    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    record Token(Kind kind, String text, int offset) {
        String describe() {
            return kind == Kind.END ? "the end" : "\"" + text + "\"";
        }
    }

    private final String text;
    private final Matcher matcher;
    private Token next;

    Lexer(String text) {
        this.text = text;
        this.matcher = NAME.matcher(text);
        this.next = scan(0);
    }

    static boolean isKeyword(String word) {
        return KEYWORDS.contains(word);
    }

    Token peek() {
        return next;
    }

    Token take() {
        Token taken = next;
        next = scan(taken.offset() + taken.text().length());
        return taken;
    }

    /** Takes the next token only if it is this symbol. */
    boolean accept(String symbol) {
        boolean found = next.text().equals(symbol);
        if (found) {
            take();
        }
        return found;
    }

    FormulaException mistake(Token token, String cause, String advice) {
        return new FormulaException(text, token, cause, advice);
    }

    private Token scan(int from) {
        int offset = from;
        while (offset < text.length() && isSpace(text.charAt(offset))) {
            offset++;
        }
        if (offset == text.length()) {
            return new Token(Kind.END, "", offset);
        }
        if (matches(NUMBER, offset)) {
            return new Token(Kind.NUMBER, matcher.group(), offset);
        }
        if (matches(NAME, offset)) {
            return new Token(isKeyword(matcher.group()) ? Kind.SYMBOL : Kind.NAME, matcher.group(), offset);
        }
        boolean isSymbol = matches(SYMBOL, offset);
        String symbol = isSymbol ? matcher.group() : Character.toString(text.codePointAt(offset));
        Token token = new Token(Kind.SYMBOL, symbol, offset);
        String ours = FOREIGN.get(symbol);
        if (!isSymbol || ours != null) {
            throw mistake(token, "unexpected " + token.describe(), ours == null ? "" : "write " + ours);
        }
        return token;
    }

    private boolean matches(Pattern pattern, int offset) {
        return matcher.usePattern(pattern).region(offset, text.length()).lookingAt();
    }

    /** Includes the no-break space, which comes with text pasted from a web page. */
    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
