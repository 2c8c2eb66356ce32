package io.polyflux.formula;

/** Powers. On Java 17 {@link StrictMath#pow} allocates at each call, so it gets only the rare cases. */
final class Power {
    private static final int LARGEST_EXPONENT = 16;
    private static final double LOG_2 = StrictMath.log(2);

    private Power() {}

    static double of(double base, double exponent) {
        boolean modest = Math.abs(exponent) <= LARGEST_EXPONENT;
        if (modest && exponent == (int) exponent) {
            return exponent < 0 ? 1 / bySquaring(base, (int) -exponent) : bySquaring(base, (int) exponent);
        }
        if (modest && base >= Double.MIN_NORMAL && base <= Double.MAX_VALUE) {
            return exponent == 0.5 ? Math.sqrt(base) : byLogarithm(base, exponent);
        }
        return StrictMath.pow(base, exponent);
    }

    private static double bySquaring(double base, int exponent) {
        double product = 1;
        double square = base;
        for (int bits = exponent; bits > 0; bits >>= 1) {
            product *= (bits & 1) == 0 ? 1 : square;
            square *= square;
        }
        return product;
    }

    /** Takes the base's power of two out exactly, so that a large logarithm does not magnify the round-off. */
    private static double byLogarithm(double base, double exponent) {
        int twos = Math.getExponent(base);
        double whole = Math.rint(exponent * twos);
        double rest = Math.fma(exponent, twos, -whole) * LOG_2 + exponent * StrictMath.log(Math.scalb(base, -twos));
        return Math.scalb(StrictMath.exp(rest), (int) whole);
    }
}
