package io.polyflux.scheme.dg;

import io.polyflux.kernel.LinearMap;
import io.polyflux.patch.Block;
import io.polyflux.scheme.local.LocalSpace;

/**
 * The linear maps between the modes of a block's cells and values at their points. Straight triangles share one set;
 * other cells have their own. "Deviations" leave out the first mode, which is the mean.
 *
 * @param toSides from modes to the average over each side
 * @param toPoints from the higher modes to the deviations at the face points, then at the points of the space
 * @param wholeToPoints from all modes to the values there
 * @param peaks by mode, its largest magnitude at any point of any cell
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read the peaks in place.
record Element(
        LinearMap toSides,
        LinearMap deviationsToSides,
        LinearMap slopesToSides,
        LinearMap toFaces,
        LinearMap fromFaces,
        LinearMap toPoints,
        LinearMap wholeToPoints,
        double[] peaks,
        LocalSpace space) {

    /** @param values one row for each side, face point and volume point, and one column a mode */
    static Element of(Block block, LinearMap values, LinearMap fromVolume, double[] weights, LinearMap derivatives) {
        int sides = block.sides();
        int higher = values.columns() - 1;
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
                values.rows(sides, values.rows() - sides),
                peaksOf(values, block.count()),
                LocalSpace.of(toVolume, fromVolume, weights, derivatives));
    }

    private static double[] peaksOf(LinearMap values, int cells) {
        double[] peaks = new double[values.columns()];
        for (int lane = 0; lane < cells; lane++) {
            for (int row = 0; row < values.rows(); row++) {
                for (int k = 0; k < peaks.length; k++) {
                    peaks[k] = Math.max(peaks[k], Math.abs(values.get(row, k, lane)));
                }
            }
        }
        return peaks;
    }
}
