package io.polyflux.physics;

import io.polyflux.kernel.Batch;

/**
 * A batch of cells with linear primitive variables, one row per variable. The state at an offset r from the centroid
 * is {@code value + share * (change + slope . r)}.
 *
 * @param change what the predictor adds
 * @param swing the most that the slope adds or takes away at any face point
 * @param below how far the lowest neighbour lies below the value; not negative
 * @param share from 0 for first order to 1 for the whole slope and change
 * @param unlimited the slope before the limiter of the first variable, which is fitted last
 */
@SuppressWarnings("ArrayRecordComponent") // Scratch space that kernels fill in place.
public record LinearCells(
        double[][] value,
        double[][] slopeX,
        double[][] slopeY,
        double[][] change,
        double[][] swing,
        double[][] below,
        double[] share,
        Slope unlimited) {

    /** One variable's slope, and its swing. */
    @SuppressWarnings("ArrayRecordComponent") // Scratch space that kernels fill in place.
    public record Slope(double[] x, double[] y, double[] swing) {}

    /** A positive variable may lose at most this fraction of its value on the way to a face point. */
    public static final double MOST_LOSS = 0.99;

    public static LinearCells allocate(int variables) {
        return new LinearCells(
                Batch.rows(variables),
                Batch.rows(variables),
                Batch.rows(variables),
                Batch.rows(variables),
                Batch.rows(variables),
                Batch.rows(variables),
                new double[Batch.SIZE],
                new Slope(new double[Batch.SIZE], new double[Batch.SIZE], new double[Batch.SIZE]));
    }

    /** The largest share, at most 1, of {@code wanted} that stays within a positive {@code allowed}. */
    public static double shareWithin(double allowed, double wanted) {
        return allowed / Math.max(allowed, wanted);
    }
}
