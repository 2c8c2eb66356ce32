package io.polyflux.scheme.dg;

import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.MapKernels;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.local.LocalSpace;
import io.polyflux.scheme.local.PointTerms;
import java.util.Arrays;

/** The average over each cell of the flux times the gradient of each mode, plus the sources. For one thread. */
final class VolumeTerms {
    private final MapKernels maps;
    private final ArrayKernels arrays;
    private final PointTerms terms;
    private final double[][] moments;

    VolumeTerms(Discretisation discretisation, int longestTable) {
        maps = discretisation.kernels().maps();
        arrays = discretisation.kernels().arrays();
        terms = new PointTerms(discretisation, longestTable);
        moments = new double[discretisation.equations().unknownCount()][2 * longestTable];
    }

    /** Sets the table of each unknown's rates, which begins at {@code offset}. */
    void integrate(BlockTables tables, double[][] modes, double[][] rates, int offset) {
        LocalSpace space = tables.element.space();
        double[][] frame = tables.frame;
        int stride = tables.block.stride();
        terms.evaluate(space, frame, modes);
        // A mode's gradient is of lower degree, so it sees only the lower modes of the flux.
        maps.apply(space.lowerFromPoints(), terms.fluxX(), 0, moments, 0, stride);
        maps.apply(space.lowerFromPoints(), terms.fluxY(), 0, moments, space.lowerModes() * stride, stride);
        for (int v = 0; v < moments.length; v++) {
            maps.mixPairs(frame[0], frame[1], frame[2], frame[3], moments[v], space.lowerModes());
            Arrays.fill(rates[v], offset, offset + stride, 0);
        }
        maps.apply(space.derivativesTransposed(), moments, 0, rates, offset + stride, stride);
        if (terms.hasSources()) {
            maps.apply(space.fromPoints(), terms.sources(), 0, moments, 0, stride);
            for (int v = 0; v < moments.length; v++) {
                arrays.combine(1, rates[v], 1, moments[v], 0, rates[v], offset, space.modes() * stride);
            }
        }
    }
}
