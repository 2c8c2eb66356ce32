package io.polyflux.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as people read them, the same in every locale. */
final class Words {
    private static final MathContext SIX_DIGITS = new MathContext(6);

    private Words() {}

    /** Six significant digits at most, without trailing zeros. */
    static String number(double value) {
        if (value != 0 && !(Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9)) {
            return scientific(value);
        }
        return new BigDecimal(value).round(SIX_DIGITS).stripTrailingZeros().toPlainString();
    }

    static String scientific(double value) {
        return String.format(Locale.ROOT, "%.3e", value);
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.2f s", seconds);
    }

    /** Such as 1:02:03. */
    static String clock(double seconds) {
        long whole = Math.round(seconds);
        return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }
}
