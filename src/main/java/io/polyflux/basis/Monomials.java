package io.polyflux.basis;

/**
 * The monomials x^i y^j of degrees 1 to some limit, by ascending degree. Each is scaled so that the sum of a
 * polynomial's squared coefficients is the sum of its squared derivatives at the origin, which turning the axes leaves
 * unchanged.
 */
public final class Monomials {
    private final int degree;
    private final int[] powersX;
    private final int[] powersY;
    private final double[] scales;

    public Monomials(int degree) {
        this.degree = degree;
        powersX = new int[count(degree)];
        powersY = new int[powersX.length];
        scales = new double[powersX.length];
        for (int d = 1; d <= degree; d++) {
            for (int j = 0; j <= d; j++) {
                int k = index(d - j, j);
                powersX[k] = d - j;
                powersY[k] = j;
                scales[k] = 1 / Math.sqrt(factorial(d) * factorial(d - j) * factorial(j));
            }
        }
    }

    private static double factorial(int n) {
        return n < 2 ? 1 : n * factorial(n - 1);
    }

    /** How many there are up to a degree. */
    public static int count(int degree) {
        return degree * (degree + 3) / 2;
    }

    /** The place of x^i y^j; -1 for the constant. */
    public static int index(int i, int j) {
        return count(i + j - 1) + j;
    }

    public int degree() {
        return degree;
    }

    public int count() {
        return scales.length;
    }

    public int powerX(int k) {
        return powersX[k];
    }

    public int powerY(int k) {
        return powersY[k];
    }

    public double scale(int k) {
        return scales[k];
    }

    /** Adds {@code weight} times each one's value at a point. */
    public void add(double x, double y, double weight, double[] sums) {
        double alongX = weight;
        for (int i = 0; i <= degree; i++) {
            double value = alongX;
            for (int j = 0; i + j <= degree; j++) {
                if (i + j > 0) {
                    sums[index(i, j)] += scales[index(i, j)] * value;
                }
                value *= y;
            }
            alongX *= x;
        }
    }

    /** Sets each one's derivative along x (direction 0) or y (1) at a point. */
    public void differentiate(double x, double y, int direction, double[] derivatives) {
        for (int k = 0; k < count(); k++) {
            int i = powersX[k];
            int j = powersY[k];
            derivatives[k] = scales[k]
                    * (direction == 0 ? i * power(x, i - 1) * power(y, j) : j * power(x, i) * power(y, j - 1));
        }
    }

    private static double power(double base, int exponent) {
        return exponent <= 0 ? 1 : base * power(base, exponent - 1);
    }
}
