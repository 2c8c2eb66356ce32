package io.polyflux.formula;

/** The numbers from one to another, for whoever owns it to overwrite. */
public final class Interval {
    private double low;
    private double high;

    public double low() {
        return low;
    }

    public double high() {
        return high;
    }

    public double width() {
        return high - low;
    }

    /** Takes the ends in either order. Where one is not a number, nothing is known. */
    public void set(double one, double other) {
        boolean known = !Double.isNaN(one) && !Double.isNaN(other);
        low = known ? Math.min(one, other) : Double.NEGATIVE_INFINITY;
        high = known ? Math.max(one, other) : Double.POSITIVE_INFINITY;
    }

    public void include(double value) {
        set(Math.min(low, value), Math.max(high, value));
    }

    void setUnknown() {
        set(Double.NaN, Double.NaN);
    }
}
