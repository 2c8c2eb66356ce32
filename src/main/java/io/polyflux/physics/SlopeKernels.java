package io.polyflux.physics;

import io.polyflux.patch.Block;

/** A system's work on cells whose primitive variables are linear. */
public interface SlopeKernels {

    /** Sets {@link LinearCells#change} to the change over a time {@code step}, by the quasi-linear equations. */
    void predict(LinearCells cells, int count, double step);

    /** Adds to {@link LinearCells#change} the mass that sources give each cell, or take if it is negative. */
    default void supply(LinearCells cells, int count, double[] added) {}

    /** Sets {@link LinearCells#share} so that the states at the face points are physical (Zhang and Shu 2010). */
    void confine(LinearCells cells, int count);

    /** May draw a block's states at the face points towards their means, and lower the share to match. */
    default void confineTraces(LinearCells cells, Block block, double[][] traces) {}

    /** Whether {@link #continueOutside} does anything. */
    default boolean continuesOutside() {
        return false;
    }

    /** May add to a ghost that repeats its cell some of the {@code change} that the trend inside would give it. */
    default void continueOutside(double[][] primitive, int ghost, double[] change) {}

    /** For each primitive variable, the square of a size against which its variations count as small. */
    void squaredScales(double[][] primitive, double[][] scales, int count);

    /**
     * Sets the sources of a block's cells, by local index. Rows that it never sets are zero.
     *
     * @param traces the primitive states in the patch's slots
     * @param normalX for each side, the outward normal times the side's length over the cell's area
     */
    default void sources(
            LinearCells cells,
            Block block,
            double[][] traces,
            double[] normalX,
            double[] normalY,
            double[][] sources) {}
}
