package io.polyflux.field.io;

import io.polyflux.error.InputException;
import io.polyflux.text.TextLines;
import java.util.regex.Pattern;

/** The rows of a table as text. A cell in quotes may run over several lines, and a remark may follow the last number. */
final class Rows {
    static final int MAX_LENGTH = 1 << 20;
    private static final int MOST_LINES_IN_A_ROW = 100;
    private static final Pattern REMARK =
            Pattern.compile("(?<=\\d)[ \\t]++(#(?!N/A|[A-Z/0]++[!?])|%|!|//)(?=\\s*+\\p{L})[^;\\t\"]*+$");

    private final TextLines lines;
    private String text = "";
    private int line;

    Rows(TextLines lines) {
        this.lines = lines;
    }

    boolean advance() {
        if (!lines.advance()) {
            return false;
        }
        line = lines.number();
        text = checked(lines.text());
        while (text.indexOf('"') >= 0 && !Layout.isComment(text) && endsInQuotedCell(text)) {
            // A quote that was never meant to open a cell must not swallow the rows below it.
            if (!lines.advance()
                    || lines.number() - line >= MOST_LINES_IN_A_ROW
                    || Layout.startsWithValues(lines.text())) {
                throw mistake("a cell starts with a quote that is not closed");
            }
            text = checked(text + " " + lines.text());
        }
        if (text.indexOf('#') >= 0 || text.indexOf('%') >= 0 || text.indexOf('!') >= 0 || text.contains("//")) {
            text = REMARK.matcher(text).replaceFirst("");
        }
        return true;
    }

    String text() {
        return text;
    }

    /** Where the row starts. */
    int line() {
        return line;
    }

    private String checked(String row) {
        if (row.length() > MAX_LENGTH) {
            throw mistake("the line is longer than " + MAX_LENGTH + " characters, the limit for a table");
        }
        return row;
    }

    private InputException mistake(String cause) {
        return lines.mistakeOn(line, cause);
    }

    /** Neither an inch sign nor a ditto mark opens a cell. */
    private static boolean endsInQuotedCell(String row) {
        int opening = -1;
        for (int i = 0; i < row.length(); i++) {
            if (row.charAt(i) != '"') {
                continue;
            }
            if (opening < 0) {
                opening = i == 0 || ",;|\t".indexOf(row.charAt(i - 1)) >= 0 ? i : -1;
            } else if (row.startsWith("\"\"", i)) {
                i++;
            } else {
                opening = -1;
            }
        }
        return opening >= 0 && row.substring(opening).codePoints().anyMatch(Character::isLetter);
    }
}
