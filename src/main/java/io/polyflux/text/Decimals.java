package io.polyflux.text;

import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Parses numbers straight from bytes. Malformed ones raise {@link NumberFormatException}. */
public final class Decimals {
    private static final long LARGEST_EXACT_INTEGER = 1L << 53;
    private static final int MAX_LENGTH = 1100;
    private static final double[] EXACT_POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Decimals() {}

    public static long integer(byte[] text, int from, int to) {
        int i = afterSign(text, from, to);
        if (i == to) {
            throw new NumberFormatException();
        }
        long value = 0;
        for (; i < to; i++) {
            if (!isDigit(text[i]) || value >= Long.MAX_VALUE / 10) {
                throw new NumberFormatException();
            }
            value = 10 * value + (text[i] - '0');
        }
        return text[from] == '-' ? -value : value;
    }

    /**
     * The correctly rounded value; Fortran's D exponent is understood. When the digits and the power of ten are both
     * exact doubles, one operation rounds correctly (Clinger's fast path). The rest is left to the JDK.
     */
    public static double real(byte[] text, int from, int to) {
        long significand = 0;
        int digits = 0;
        int digitsBeforePoint = -1;
        int i = afterSign(text, from, to);
        for (; i < to; i++) {
            if (isDigit(text[i])) {
                digits++;
                significand = significand > LARGEST_EXACT_INTEGER ? significand : 10 * significand + (text[i] - '0');
            } else if (text[i] == '.' && digitsBeforePoint < 0) {
                digitsBeforePoint = digits;
            } else {
                break;
            }
        }
        if (digits == 0) {
            return nonFinite(ascii(text, from, to));
        }
        long power = exponent(text, i, to) - (digitsBeforePoint < 0 ? 0 : digits - digitsBeforePoint);
        if (significand > LARGEST_EXACT_INTEGER || Math.abs(power) >= EXACT_POWERS_OF_TEN.length) {
            return Double.parseDouble(ascii(text, from, to).replace('D', 'e').replace('d', 'e'));
        }
        double scale = EXACT_POWERS_OF_TEN[(int) Math.abs(power)];
        double magnitude = power < 0 ? (double) significand / scale : (double) significand * scale;
        return text[from] == '-' ? -magnitude : magnitude;
    }

    private static long exponent(byte[] text, int from, int to) {
        if (from == to) {
            return 0;
        }
        if ("eEdD".indexOf(text[from]) < 0) {
            throw new NumberFormatException();
        }
        return Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, integer(text, from + 1, to)));
    }

    private static double nonFinite(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "nan", "-nan", "+nan", "-nan(ind)" -> Double.NaN;
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> throw new NumberFormatException();
        };
    }

    private static String ascii(byte[] text, int from, int to) {
        if (to - from > MAX_LENGTH) {
            throw new NumberFormatException();
        }
        return new String(text, from, to - from, StandardCharsets.ISO_8859_1);
    }

    private static int afterSign(byte[] text, int from, int to) {
        return from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
    }

    public static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }
}
