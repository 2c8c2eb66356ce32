package io.polyflux.field.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.polyflux.text.Decimals;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** One cell of a table, with what it turns out to be. */
record Cell(String text, Kind kind, double value) {
    private static final Pattern GAP_WORD = Pattern.compile("(?i)|[-+]?nan|#?n/?a|null|-+");
    private static final Pattern ANY_DATE = Pattern.compile("\\d{1,4}[-/. ](\\d\\d?|\\p{L}{3,9})[-/. ]\\d{1,4}\\b.*");
    private static final Pattern NUMBER_START = Pattern.compile("[-+]?[.,]?\\d.*");
    private static final int LONGEST_QUOTE = 40;

    /** What a cell holds. */
    enum Kind {
        NUMBER("a number"),
        DATE("a date"),
        CLOCK("a time of day"),
        /** A date whose day and month could be either way round, or that no calendar has. */
        UNCLEAR_DATE("a date"),
        GAP("a value"),
        TEXT("text");

        final String description;

        Kind(String description) {
            this.description = description;
        }
    }

    static Cell of(String text) {
        try {
            byte[] bytes = text.replace(',', '.').getBytes(ISO_8859_1);
            double number = Decimals.real(bytes, 0, bytes.length);
            if (Double.isFinite(number)) {
                return new Cell(text, Kind.NUMBER, number);
            }
        } catch (NumberFormatException notANumber) {
            return other(text);
        }
        return other(text);
    }

    private static Cell other(String text) {
        OptionalDouble date = Dates.date(text);
        if (date.isPresent()) {
            return new Cell(text, Kind.DATE, date.getAsDouble());
        }
        OptionalDouble clock = Dates.clock(text);
        if (clock.isPresent()) {
            return new Cell(text, Kind.CLOCK, clock.getAsDouble());
        }
        if (GAP_WORD.matcher(text).matches()) {
            return new Cell(text, Kind.GAP, Double.NaN);
        }
        return new Cell(text, ANY_DATE.matcher(text).matches() ? Kind.UNCLEAR_DATE : Kind.TEXT, Double.NaN);
    }

    boolean isValue() {
        return kind != Kind.TEXT && kind != Kind.GAP;
    }

    boolean startsLikeAValue() {
        return NUMBER_START.matcher(text).matches();
    }

    String quoted() {
        return quote(text);
    }

    static String quote(String text) {
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }
}
