package io.polyflux.kernel;

/** The natural logarithm, with the same bits on every machine, and several times faster than {@code StrictMath}'s. */
public final class Logarithm {
    private static final int FRACTION_BITS = 52;
    private static final long ROOT_OF_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));
    private static final double OF_TWO = StrictMath.log(2);

    private Logarithm() {}

    /** To a few units in the last place. Anything below the least normal number counts as that. */
    public static double of(double x) {
        long bits = Double.doubleToRawLongBits(x > Double.MIN_NORMAL ? x : Double.MIN_NORMAL);
        long exponent = (bits - ROOT_OF_HALF) >> FRACTION_BITS;
        double nearOne = Double.longBitsToDouble(bits - (exponent << FRACTION_BITS));
        // The series of 2 artanh z, in parts that the processor can work on at once.
        double z = (nearOne - 1) / (nearOne + 1);
        double z2 = z * z;
        double z4 = z2 * z2;
        double z8 = z4 * z4;
        double low = 2 + z2 * (2.0 / 3) + z4 * (2.0 / 5 + z2 * (2.0 / 7));
        double middle = 2.0 / 9 + z2 * (2.0 / 11) + z4 * (2.0 / 13 + z2 * (2.0 / 15));
        double high = 2.0 / 17 + z2 * (2.0 / 19);
        return (double) exponent * OF_TWO + z * (low + z8 * (middle + z8 * high));
    }
}
