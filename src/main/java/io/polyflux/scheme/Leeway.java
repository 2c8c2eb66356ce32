package io.polyflux.scheme;

/**
 * On a distorted mesh a side's midpoint can lie outside the polygon of the neighbours' centroids. Bounding it by their
 * values would then clip even linear data, and cost an order. So a limiter's bounds widen by the factor that this polygon
 * must grow by to hold every midpoint; at an extremum they stay zero.
 *
 * @param x by side and lane, like the other tables: the offset from the centroid to the neighbour's
 */
@SuppressWarnings("ArrayRecordComponent") // A view of tables that are being built.
public record Leeway(double[] x, double[] y, double[] midpointX, double[] midpointY, int stride) {
    /** Linear data leave a limiter this many times the room that they need, which allows for some curvature. */
    public static final double MARGIN = 1.2;

    /** A midpoint in line with a neighbour lies between that neighbour and the next, whatever round-off says. */
    private static final double TIE = 1e-4;

    private static final double MOST = 4;

    public double of(int lane, double margin) {
        double growth = 0;
        for (int side = lane; side < x.length; side += stride) {
            double least = Double.POSITIVE_INFINITY;
            for (int a = lane; a < x.length; a += stride) {
                int b = a + stride < x.length ? a + stride : lane;
                double inverse = 1 / (x[a] * y[b] - y[a] * x[b]);
                double shareA = (midpointX[side] * y[b] - midpointY[side] * x[b]) * inverse;
                double shareB = (x[a] * midpointY[side] - y[a] * midpointX[side]) * inverse;
                if (shareA > -TIE && shareB > -TIE && shareA + shareB < least) {
                    least = shareA + shareB;
                }
            }
            growth = Math.max(growth, least);
        }
        return Math.min(Math.max(1, margin * growth), MOST);
    }
}
