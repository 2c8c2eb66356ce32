package io.polyflux.scheme.dg;

import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.MapKernels;
import io.polyflux.physics.DataCoupling;
import io.polyflux.physics.Equations;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.scheme.Discretisation;
import java.util.Arrays;
import java.util.Optional;

/** The average over each cell of the flux times the gradient of each mode, plus the sources. For one thread. */
final class VolumeTerms {
    private final MapKernels maps;
    private final ArrayKernels arrays;
    private final PolynomialKernels polynomials;
    private final FaceKernels physics;
    private final Optional<DataCoupling> coupling;
    private final int lowerModes;
    private final int modeCount;
    private final double[][] values;
    private final double[][] unused;
    private final double[][] fluxX;
    private final double[][] fluxY;
    private final double[][] sources;
    private final double[][] moments;

    /** The same rows with x and y exchanged. The flux along y is the mirror image of that along x. */
    private final double[][] mirroredValues;

    private final double[][] mirroredFlux;
    private final double[][] driver = new double[1][];
    private final double[][] gradient;
    private final double[][] gradientY;

    VolumeTerms(Discretisation discretisation, DgDesign design, int longestTable) {
        Equations equations = discretisation.equations();
        maps = discretisation.kernels().maps();
        arrays = discretisation.kernels().arrays();
        polynomials = equations.polynomialKernels(discretisation.kernels());
        physics = equations.faceKernels(discretisation.kernels());
        coupling = equations.coupling(discretisation.kernels());
        lowerModes = design.lowerModes();
        modeCount = design.modes();
        int unknowns = equations.unknownCount();
        values = new double[equations.primitiveCount()][longestTable];
        unused = new double[unknowns][longestTable];
        fluxX = new double[unknowns][longestTable];
        fluxY = new double[unknowns][longestTable];
        sources = new double[unknowns][longestTable];
        moments = new double[unknowns][2 * modeCount * DgDesign.BLOCK_SIZE];
        mirroredValues = mirrored(values, equations.vectors());
        mirroredFlux = mirrored(fluxY, equations.vectors());
        gradient = new double[2][longestTable];
        gradientY = new double[][] {gradient[1]};
    }

    private static double[][] mirrored(double[][] rows, int[] vectors) {
        double[][] mirrored = rows.clone();
        for (int v : vectors) {
            mirrored[v] = rows[v + 1];
            mirrored[v + 1] = rows[v];
        }
        return mirrored;
    }

    /** Sets the table of each unknown's rates, which begins at {@code offset}. */
    void integrate(BlockTables tables, double[][] modes, double[][] rates, int offset) {
        Element element = tables.element;
        int stride = tables.block.stride();
        int points = element.volumePoints() * stride;
        maps.apply(element.toVolume(), modes, 0, values, 0, stride);
        polynomials.toPrimitive(values, points);
        physics.physicalFlux(values, unused, fluxX, points);
        physics.physicalFlux(mirroredValues, unused, mirroredFlux, points);
        if (coupling.isPresent()) {
            differentiate(tables, modes[coupling.get().driver()]);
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
        if (coupling.isPresent()) {
            addSources(element, stride, rates, offset);
        }
    }

    private void differentiate(BlockTables tables, double[] modes) {
        Element element = tables.element;
        int stride = tables.block.stride();
        double[][] frame = tables.frame;
        driver[0] = modes;
        maps.apply(element.derivatives(), driver, stride, moments, 0, stride);
        maps.mixPairs(frame[0], frame[2], frame[1], frame[3], moments[0], lowerModes);
        driver[0] = moments[0];
        maps.apply(element.lowerToVolume(), driver, 0, gradient, 0, stride);
        maps.apply(element.lowerToVolume(), driver, lowerModes * stride, gradientY, 0, stride);
    }

    private void addSources(Element element, int stride, double[][] rates, int offset) {
        element.weigh(maps, sources);
        maps.apply(element.fromVolume(), sources, 0, moments, 0, stride);
        for (int v = 0; v < moments.length; v++) {
            arrays.combine(1, rates[v], 1, moments[v], 0, rates[v], offset, modeCount * stride);
        }
    }
}
