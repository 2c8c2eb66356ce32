package io.polyflux.scheme.local;

import io.polyflux.kernel.LinearMap;
import io.polyflux.kernel.MapKernels;

/**
 * The polynomials of a block's cells, with points inside them. Modes ascend in degree, and the first is the constant.
 *
 * @param fromPoints from values at the points, once they are {@linkplain #weigh weighed}, to modes
 * @param weights by point and lane; empty where {@code fromPoints} holds them
 * @param derivatives from the higher modes to the lower modes of the derivative along xi, then along eta
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read the weights in place.
public record LocalSpace(
        LinearMap toPoints,
        LinearMap lowerToPoints,
        LinearMap fromPoints,
        LinearMap lowerFromPoints,
        double[] weights,
        LinearMap derivatives,
        LinearMap alongXi,
        LinearMap alongEta,
        LinearMap derivativesTransposed) {

    public static LocalSpace of(LinearMap toPoints, LinearMap fromPoints, double[] weights, LinearMap derivatives) {
        int lower = derivatives.rows() / 2;
        return new LocalSpace(
                toPoints,
                toPoints.columns(0, lower),
                fromPoints,
                fromPoints.rows(0, lower),
                weights,
                derivatives,
                derivatives.rows(0, lower),
                derivatives.rows(lower, lower),
                derivatives.transposed());
    }

    public int points() {
        return toPoints.rows();
    }

    public int modes() {
        return toPoints.columns();
    }

    /** The modes that make up a derivative. */
    public int lowerModes() {
        return alongXi.rows();
    }

    public void weigh(MapKernels maps, double[][] values) {
        for (int v = 0; v < values.length && weights.length > 0; v++) {
            maps.weigh(weights, values[v]);
        }
    }
}
