package io.polyflux.scheme.local;

import io.polyflux.kernel.Kernels;
import io.polyflux.kernel.MapKernels;
import io.polyflux.physics.DataCoupling;
import io.polyflux.physics.Equations;
import io.polyflux.physics.PointKernels;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.scheme.Discretisation;
import java.util.Optional;

/** The fluxes and the non-conservative terms of a block's polynomials at its points, weighed. For one thread. */
public final class PointTerms {
    private final MapKernels maps;
    private final PolynomialKernels polynomials;
    private final PointKernels physics;
    private final Optional<DataCoupling> coupling;
    private final double[][] values;
    private final double[][] fluxX;
    private final double[][] fluxY;
    private final double[][] sources;

    /** The gradient of every variable if there is a product, and that of the variable that drives the coupling. */
    private final double[][] alongX;

    private final double[][] alongY;
    private final double[][] gradient;
    private final double[][] slopes;
    private final double[][] from = new double[1][];
    private final double[][] to = new double[1][];

    /** For tables of values at points with at most {@code longestTable} entries. */
    public PointTerms(Discretisation discretisation, int longestTable) {
        Equations equations = discretisation.equations();
        Kernels kernels = discretisation.kernels();
        maps = kernels.maps();
        polynomials = equations.polynomialKernels(kernels);
        physics = equations.pointKernels(kernels);
        coupling = equations.coupling(kernels);
        values = new double[equations.primitiveCount()][longestTable];
        fluxX = new double[equations.unknownCount()][longestTable];
        fluxY = new double[fluxX.length][longestTable];
        sources = new double[fluxX.length][longestTable];
        alongX = new double[physics.hasProduct() ? values.length : 0][longestTable];
        alongY = new double[alongX.length][longestTable];
        gradient = new double[2][longestTable];
        slopes = new double[1][2 * longestTable];
    }

    /** Takes a frame with the x and y derivatives of xi, then of eta. */
    public void evaluate(LocalSpace space, double[][] frame, double[][] modes) {
        int points = space.points() * frame[0].length;
        maps.apply(space.toPoints(), modes, 0, values, 0, frame[0].length);
        polynomials.toPrimitive(values, points);
        physics.fluxes(values, fluxX, fluxY, points);
        if (physics.hasProduct()) {
            for (int v = 0; v < alongX.length; v++) {
                differentiate(space, frame, modes[v], alongX[v], alongY[v]);
            }
            physics.product(values, alongX, alongY, sources, points);
        }
        if (coupling.isPresent()) {
            differentiate(space, frame, modes[coupling.get().driver()], gradient[0], gradient[1]);
            coupling.get().volumeTerms(values, gradient, fluxX, fluxY, sources, points);
        }
        space.weigh(maps, fluxX);
        space.weigh(maps, fluxY);
        if (hasSources()) {
            space.weigh(maps, sources);
        }
    }

    private void differentiate(LocalSpace space, double[][] frame, double[] modes, double[] x, double[] y) {
        int stride = frame[0].length;
        from[0] = modes;
        maps.apply(space.derivatives(), from, stride, slopes, 0, stride);
        maps.mixPairs(frame[0], frame[2], frame[1], frame[3], slopes[0], space.lowerModes());
        to[0] = x;
        maps.apply(space.lowerToPoints(), slopes, 0, to, 0, stride);
        to[0] = y;
        maps.apply(space.lowerToPoints(), slopes, space.lowerModes() * stride, to, 0, stride);
    }

    public double[][] fluxX() {
        return fluxX;
    }

    public double[][] fluxY() {
        return fluxY;
    }

    public boolean hasSources() {
        return coupling.isPresent() || physics.hasProduct();
    }

    /** The rates that come from a non-conservative product or from the shape of the fixed data. */
    public double[][] sources() {
        return sources;
    }
}
