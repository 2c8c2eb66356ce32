package io.polyflux.scheme.muscl;

import io.polyflux.kernel.Batch;

/**
 * The {@link PlaneFit}s of some cells, packed for vector kernels. Tables have one row of cells for each member.
 *
 * @param member the local index of a cell or a ghost
 * @param reachX from the centroid to the member; only for a {@link RatioLimiter}
 * @param cos by cell, with {@code sin}: its own frame, in which vectors are limited
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read the arrays in place.
record GradientTable(
        int count,
        int rows,
        int[] member,
        double[] weightX,
        double[] weightY,
        double[] reachX,
        double[] reachY,
        double[] cos,
        double[] sin) {

    static GradientTable allocate(int count, int rows, boolean byRatio) {
        int stride = Batch.padded(count);
        int size = rows * stride;
        return new GradientTable(
                count,
                rows,
                new int[size],
                new double[size],
                new double[size],
                new double[byRatio ? size : 0],
                new double[byRatio ? size : 0],
                new double[stride],
                new double[stride]);
    }

    int stride() {
        return cos.length;
    }

    /** Sets all but the members' indices. */
    void set(int lane, PlaneFit fit) {
        for (int j = 0; j < fit.members().size(); j++) {
            int at = j * stride() + lane;
            weightX[at] = fit.weightX()[j];
            weightY[at] = fit.weightY()[j];
            if (reachX.length > 0) {
                reachX[at] = fit.members().get(j).x();
                reachY[at] = fit.members().get(j).y();
            }
        }
    }
}
