package io.polyflux.scheme.dg;

import io.polyflux.kernel.LinearMap;
import io.polyflux.kernel.MapKernels;
import io.polyflux.patch.Block;

/**
 * The linear maps between the modes of a block's cells and values at their points. Straight triangles share one set;
 * other cells have their own. "Deviations" leave out the first mode, which is the mean.
 *
 * @param toSides from modes to the average over each side
 * @param toPoints from the higher modes to the deviations at the face points, then at the volume points
 * @param fromVolume from values at the volume points, times {@code weights}, to modes
 * @param weights by volume point; empty where {@code fromVolume} holds them
 * @param derivatives from the higher modes to the lower modes of the derivative along xi, then along eta
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read the weights in place.
record Element(
        LinearMap toSides,
        LinearMap deviationsToSides,
        LinearMap slopesToSides,
        LinearMap toFaces,
        LinearMap fromFaces,
        LinearMap toPoints,
        LinearMap toVolume,
        LinearMap lowerToVolume,
        LinearMap fromVolume,
        LinearMap lowerFromVolume,
        double[] weights,
        LinearMap derivatives,
        LinearMap derivativesTransposed) {

    /** @param values one row for each side, face point and volume point, and one column a mode */
    static Element of(Block block, LinearMap values, LinearMap fromVolume, double[] weights, LinearMap derivatives) {
        int sides = block.sides();
        int higher = values.columns() - 1;
        int lower = derivatives.rows() / 2;
        LinearMap toSides = values.rows(0, sides);
        LinearMap toFaces = values.rows(sides, block.points());
        LinearMap toVolume = values.rows(sides + block.points(), fromVolume.columns());
        return new Element(
                toSides,
                toSides.columns(1, higher),
                toSides.columns(1, 2),
                toFaces,
                toFaces.transposed(),
                values.rows(sides, values.rows() - sides).columns(1, higher),
                toVolume,
                toVolume.columns(0, lower),
                fromVolume,
                fromVolume.rows(0, lower),
                weights,
                derivatives,
                derivatives.transposed());
    }

    int volumePoints() {
        return toVolume.rows();
    }

    /** Multiplies values at the volume points by what {@link #fromVolume} expects of them. */
    void weigh(MapKernels maps, double[][] values) {
        for (int v = 0; v < values.length && weights.length > 0; v++) {
            maps.weigh(weights, values[v]);
        }
    }
}
