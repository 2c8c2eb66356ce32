package io.polyflux.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as a picture shows them, the same in every locale. */
public final class Numerals {
    private Numerals() {}

    /** Six significant digits at most. */
    public static String of(double value) {
        return Double.isFinite(value)
                ? of(new BigDecimal(value).round(new MathContext(6)), Math.abs(value))
                : String.valueOf(value);
    }

    /** To the power of ten at or below {@code resolution}. */
    static String rounded(double value, double resolution) {
        int places = -(int) Math.floor(Math.log10(resolution));
        return of(new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN), Math.abs(value));
    }

    /** With an exponent only if {@code magnitude} calls for one, so that the labels of one axis look alike. */
    static String of(BigDecimal value, double magnitude) {
        BigDecimal digits = value.stripTrailingZeros();
        if (digits.signum() == 0 || (magnitude >= 1e-3 && magnitude < 1e8)) {
            return digits.toPlainString();
        }
        int exponent = digits.precision() - digits.scale() - 1;
        return digits.scaleByPowerOfTen(-exponent).toPlainString() + (exponent == 0 ? "" : "e" + exponent);
    }
}
