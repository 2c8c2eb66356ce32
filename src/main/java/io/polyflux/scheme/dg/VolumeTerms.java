package io.polyflux.scheme.dg;

import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.MapKernels;
import io.polyflux.physics.DataCoupling;
import io.polyflux.physics.Equations;
import io.polyflux.physics.PointKernels;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.scheme.Discretisation;
import java.util.Arrays;
import java.util.Optional;

/** The average over each cell of the flux times the gradient of each mode, plus the sources. For one thread. */
final class VolumeTerms {
    private final MapKernels maps;
    private final ArrayKernels arrays;
    private final PolynomialKernels polynomials;
    private final PointKernels physics;
    private final Optional<DataCoupling> coupling;
    private final int lowerModes;
    private final int modeCount;
    private final double[][] values;
    private final double[][] fluxX;
    private final double[][] fluxY;
    private final double[][] sources;
    private final double[][] moments;

    /** The gradient of every variable, if there is a non-conservative product. */
    private final double[][] alongX;

    private final double[][] alongY;
    private final double[][] driver = new double[1][];
    private final double[][] gradient;
    private final double[][] derivative = new double[1][];

    VolumeTerms(Discretisation discretisation, DgDesign design, int longestTable) {
        Equations equations = discretisation.equations();
        maps = discretisation.kernels().maps();
        arrays = discretisation.kernels().arrays();
        polynomials = equations.polynomialKernels(discretisation.kernels());
        physics = equations.pointKernels(discretisation.kernels());
        coupling = equations.coupling(discretisation.kernels());
        lowerModes = design.lowerModes();
        modeCount = design.modes();
        int unknowns = equations.unknownCount();
        values = new double[equations.primitiveCount()][longestTable];
        fluxX = new double[unknowns][longestTable];
        fluxY = new double[unknowns][longestTable];
        sources = new double[unknowns][longestTable];
        moments = new double[unknowns][2 * modeCount * DgDesign.BLOCK_SIZE];
        alongX = new double[physics.hasProduct() ? values.length : 0][longestTable];
        alongY = new double[alongX.length][longestTable];
        gradient = new double[2][longestTable];
    }

    /** Sets the table of each unknown's rates, which begins at {@code offset}. */
    void integrate(BlockTables tables, double[][] modes, double[][] rates, int offset) {
        Element element = tables.element;
        int stride = tables.block.stride();
        int points = element.volumePoints() * stride;
        maps.apply(element.toVolume(), modes, 0, values, 0, stride);
        polynomials.toPrimitive(values, points);
        physics.fluxes(values, fluxX, fluxY, points);
        if (physics.hasProduct()) {
            for (int v = 0; v < alongX.length; v++) {
                differentiate(tables, modes[v], alongX[v], alongY[v]);
            }
            physics.product(values, alongX, alongY, sources, points);
        }
        if (coupling.isPresent()) {
            differentiate(tables, modes[coupling.get().driver()], gradient[0], gradient[1]);
            coupling.get().volumeTerms(values, gradient, fluxX, fluxY, sources, points);
        }
        // A mode's gradient is of lower degree, so it sees only the lower modes of the flux.
        element.weigh(maps, fluxX);
        element.weigh(maps, fluxY);
        maps.apply(element.lowerFromVolume(), fluxX, 0, moments, 0, stride);
        maps.apply(element.lowerFromVolume(), fluxY, 0, moments, lowerModes * stride, stride);
        double[][] frame = tables.frame;
        for (int v = 0; v < moments.length; v++) {
            maps.mixPairs(frame[0], frame[1], frame[2], frame[3], moments[v], lowerModes);
            Arrays.fill(rates[v], offset, offset + stride, 0);
        }
        maps.apply(element.derivativesTransposed(), moments, 0, rates, offset + stride, stride);
        if (coupling.isPresent() || physics.hasProduct()) {
            addSources(element, stride, rates, offset);
        }
    }

    private void differentiate(BlockTables tables, double[] modes, double[] x, double[] y) {
        Element element = tables.element;
        int stride = tables.block.stride();
        double[][] frame = tables.frame;
        driver[0] = modes;
        maps.apply(element.derivatives(), driver, stride, moments, 0, stride);
        maps.mixPairs(frame[0], frame[2], frame[1], frame[3], moments[0], lowerModes);
        driver[0] = moments[0];
        derivative[0] = x;
        maps.apply(element.lowerToVolume(), driver, 0, derivative, 0, stride);
        derivative[0] = y;
        maps.apply(element.lowerToVolume(), driver, lowerModes * stride, derivative, 0, stride);
    }

    private void addSources(Element element, int stride, double[][] rates, int offset) {
        element.weigh(maps, sources);
        maps.apply(element.fromVolume(), sources, 0, moments, 0, stride);
        for (int v = 0; v < moments.length; v++) {
            arrays.combine(1, rates[v], 1, moments[v], 0, rates[v], offset, modeCount * stride);
        }
    }
}
