package io.polyflux.scheme.local;

import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.LinearMap;
import io.polyflux.kernel.MapKernels;
import io.polyflux.scheme.Discretisation;
import java.util.Arrays;

/** How a block's polynomials change if each goes on beyond its cell: {@code -div F - B . grad q}. For one thread. */
public final class LocalRates {
    private final MapKernels maps;
    private final ArrayKernels arrays;
    private final PointTerms terms;
    private final double[][] fluxModes;
    private final double[][] part;

    public LocalRates(Discretisation discretisation, int longestTable) {
        maps = discretisation.kernels().maps();
        arrays = discretisation.kernels().arrays();
        terms = new PointTerms(discretisation, longestTable);
        fluxModes = new double[discretisation.equations().unknownCount()][2 * longestTable];
        part = new double[fluxModes.length][longestTable];
    }

    /** Sets the modes of each unknown's rate. */
    void evaluate(LocalSpace space, double[][] frame, double[][] modes, double[][] rates) {
        int stride = frame[0].length;
        int length = space.modes() * stride;
        nonConservative(space, frame, modes, rates);
        maps.apply(space.fromPoints(), terms.fluxX(), 0, fluxModes, 0, stride);
        maps.apply(space.fromPoints(), terms.fluxY(), 0, fluxModes, length, stride);
        for (double[] flux : fluxModes) {
            maps.mixPairs(frame[0], frame[1], frame[2], frame[3], flux, space.modes());
        }
        subtractDerivative(space.alongXi(), stride, stride, rates);
        subtractDerivative(space.alongEta(), length + stride, stride, rates);
    }

    /** As {@link #evaluate}, without the flux. */
    public void nonConservative(LocalSpace space, double[][] frame, double[][] modes, double[][] rates) {
        int stride = frame[0].length;
        terms.evaluate(space, frame, modes);
        if (terms.hasSources()) {
            maps.apply(space.fromPoints(), terms.sources(), 0, rates, 0, stride);
        } else {
            for (double[] rate : rates) {
                Arrays.fill(rate, 0, space.modes() * stride, 0);
            }
        }
    }

    private void subtractDerivative(LinearMap derivative, int offset, int stride, double[][] rates) {
        maps.apply(derivative, fluxModes, offset, part, 0, stride);
        for (int v = 0; v < part.length; v++) {
            arrays.combine(1, rates[v], -1, part[v], 0, rates[v], 0, derivative.rows() * stride);
        }
    }
}
