package io.polyflux.scheme.muscl;

import io.polyflux.patch.Block;

/**
 * The geometry of a block's slopes. Tables by side have one row of cells per side.
 *
 * @param neighbour by side: the local index of the cell or ghost across it
 * @param weightX by side: the gradient is the sum of the weights times the differences to the neighbours
 * @param offsetX by side: from the centroid to the side's midpoint
 * @param reachX by side: from the centroid to that of the neighbour; only for a {@link RatioLimiter}
 * @param normalX by side: the outward normal times the side's length over the cell's area
 * @param cos with {@code sin}: the cell's own frame, in which vectors are limited
 * @param leeway how many times the range of its neighbours a cell's faces may span; 1 unless it is distorted
 * @param smallness the square of the relative variation that counts as smooth in a cell of this size
 * @param secondRing see {@link SecondRing}; only for a {@link RatioLimiter}
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read the arrays in place.
record Stencils(
        int[] neighbour,
        double[] weightX,
        double[] weightY,
        double[] offsetX,
        double[] offsetY,
        double[] reachX,
        double[] reachY,
        double[] normalX,
        double[] normalY,
        double[] cos,
        double[] sin,
        double[] leeway,
        double[] smallness,
        int[][] secondRing) {

    static Stencils allocate(Block block, boolean byRatio) {
        int slots = block.slotCount();
        int cells = block.stride();
        return new Stencils(
                new int[slots],
                new double[slots],
                new double[slots],
                new double[slots],
                new double[slots],
                new double[byRatio ? slots : 0],
                new double[byRatio ? slots : 0],
                new double[slots],
                new double[slots],
                new double[cells],
                new double[cells],
                new double[cells],
                new double[cells],
                new int[byRatio ? cells : 0][]);
    }
}
