package io.polyflux.formula;

/** The error function and its complement, without the allocation of the commons-math3 versions. */
final class ErrorFunction {
    private static final double ROOT_PI = Math.sqrt(Math.PI);
    private static final double SERIES_LIMIT = 1.5;
    private static final int FRACTION_TERMS = 100;

    private ErrorFunction() {}

    static double erf(double x) {
        return Math.abs(x) < SERIES_LIMIT ? series(x) : Math.copySign(1 - tail(Math.abs(x)), x);
    }

    static double erfc(double x) {
        return x < SERIES_LIMIT ? 1 - erf(x) : tail(x);
    }

    /** erf x = 2 exp(-x²) / √π · Σ 2ⁿ x²ⁿ⁺¹ / (2n + 1)!!, whose terms share a sign and so do not cancel. */
    private static double series(double x) {
        double sum = 0;
        double term = x;
        for (int n = 1; sum + term != sum; n++) {
            sum += term;
            term *= 2 * x * x / (2 * n + 1);
        }
        return 2 * StrictMath.exp(-x * x) / ROOT_PI * sum;
    }

    /** Laplace's continued fraction for erfc, summed from its far end. */
    private static double tail(double x) {
        double fraction = x;
        for (int n = FRACTION_TERMS; n > 0; n--) {
            fraction = x + 0.5 * n / fraction;
        }
        return StrictMath.exp(-x * x) / (ROOT_PI * fraction);
    }
}
