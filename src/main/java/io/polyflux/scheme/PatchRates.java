package io.polyflux.scheme;

/** How fast the cells of one patch change, by local index. */
public final class PatchRates {
    private final double[][] change;

    private final double[][] modeChange;
    private final double[] flows;
    private int firstMode;
    private int modeCount;

    /** Takes one row of {@code modeChange} for each row of a state beyond the averages. */
    public PatchRates(Discretisation discretisation, int cells, double[][] modeChange) {
        this.modeChange = modeChange;
        flows = new double[discretisation.boundaries().columnCount()];
        change = new double[discretisation.equations().unknownCount() + 1][cells];
    }

    /** The time derivative of each unknown, then the {@link #sweep}. */
    public double[][] change() {
        return change;
    }

    /**
     * The area that signals sweep through a cell's faces per unit time, over the cell's area. A first-order step is
     * stable and positive up to 2 / sweep: the radius of the incircle over the wave speed, on a triangle. A method that needs a shorter step raises it in proportion.
     */
    public double[] sweep() {
        return change[change.length - 1];
    }

    /** The patch's part of each tally, per unit time. */
    public double[] flows() {
        return flows;
    }

    /** The time derivatives of {@link #modeCount} entries of each row of modes, from {@link #firstMode} on. */
    public double[][] modeChange() {
        return modeChange;
    }

    public int firstMode() {
        return firstMode;
    }

    public int modeCount() {
        return modeCount;
    }

    public void placeModes(int first, int count) {
        firstMode = first;
        modeCount = count;
    }
}
