package io.polyflux.mesh.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** What a comma between two digits means. */
enum Comma {
    /** As in Fortran's lists and in CSV. */
    SEPARATOR,
    DECIMAL,
    /** It may part thousands, or go with points that do. */
    AMBIGUOUS;

    /** How far along the line the evidence is sought. */
    private static final int REACH = 80;

    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}((,\\d{3})+\\.\\d*|(\\.\\d{3})+,\\d+|,\\d{3})");

    /**
     * It is decimal if blanks or semicolons part the fields of its line, and it is the only mark in its field.
     *
     * @param start where the number before the comma starts
     * @param oneNumberALine whether a line may hold a single number
     */
    static Comma after(byte[] text, int start, int comma, boolean oneNumberALine) {
        int end = start;
        int marks = 0;
        for (; end < Math.min(text.length, comma + REACH) && text[end] > ' ' && text[end] != ';'; end++) {
            marks += text[end] == ',' || text[end] == '.' ? 1 : 0;
        }
        boolean wholeLine = isLineEnd(text, start - 1) && isLineEnd(text, end);
        if ((start > 0 && text[start - 1] == ',') || (wholeLine && !oneNumberALine)) {
            return SEPARATOR;
        }
        boolean suspect = marks > 1 || (end - comma == 4 && lineHasPoint(text, comma));
        if (suspect
                && GROUPED.matcher(new String(text, start, end - start, ISO_8859_1))
                        .matches()) {
            return AMBIGUOUS;
        }
        return marks == 1 ? DECIMAL : SEPARATOR;
    }

    private static boolean lineHasPoint(byte[] text, int from) {
        for (int step = -1; step <= 1; step += 2) {
            for (int i = from; Math.abs(i - from) < REACH && !isLineEnd(text, i); i += step) {
                if (text[i] == '.') {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isLineEnd(byte[] text, int at) {
        return at < 0 || at >= text.length || text[at] == '\n' || text[at] == '\r';
    }
}
