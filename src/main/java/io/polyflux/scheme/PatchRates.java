package io.polyflux.scheme;

/** How fast the cells of one patch change, by local index. */
public final class PatchRates {
    private final double[][] change;

    private final double[] flows;

    PatchRates(int unknowns, int capacity, int tallies) {
        flows = new double[tallies];
        change = new double[unknowns + 1][capacity];
    }

    /** The time derivative of each unknown, then the {@link #sweep}. */
    public double[][] change() {
        return change;
    }

    /**
     * The area that signals sweep through a cell's faces per unit time, over the cell's area. A first-order step is
     * stable and positive up to 2 / sweep: the radius of the incircle over the wave speed, on a triangle.
     */
    public double[] sweep() {
        return change[change.length - 1];
    }

    /** The patch's part of each tally, per unit time. */
    public double[] flows() {
        return flows;
    }
}
