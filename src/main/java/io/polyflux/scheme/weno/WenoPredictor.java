package io.polyflux.scheme.weno;

import io.polyflux.basis.LineRule;
import io.polyflux.basis.Monomials;
import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.DenseKernels;
import io.polyflux.kernel.Kernels;
import io.polyflux.kernel.MapKernels;
import io.polyflux.patch.Block;
import io.polyflux.patch.Window;
import io.polyflux.physics.Equations;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.Stage;
import io.polyflux.scheme.local.FacesInTime;
import io.polyflux.scheme.local.LocalRates;
import io.polyflux.scheme.local.LocalSpace;
import io.polyflux.scheme.local.Predictor;
import java.util.Arrays;
import java.util.Optional;

/** Carries a block's reconstructions through a step, for ADER. For one thread. */
final class WenoPredictor {
    private final PolynomialKernels system;
    private final DenseKernels dense;
    private final ArrayKernels arrays;
    private final MapKernels maps;
    private final LocalSpace space;
    private final Predictor predictor;
    private final Optional<LocalRates> product;
    private final BlockPolynomials polynomials;
    private final LineRule instants;
    private final int higher;

    /** The constant term, then the coefficients. */
    private final double[][] modes;

    private final double[][] coefficients;
    private final double[][] mean;
    private final double[][] drift;
    private final double[][] zeros;
    private final double[][] deviation;
    private final double[][] rates;
    private final double[][] bedSources;
    private final double[] share = new double[Weno.BLOCK_SIZE];
    private final double[] ones = new double[Weno.BLOCK_SIZE];
    private final double[] average = new double[Weno.BLOCK_SIZE];
    private Block block;
    private BlockOperators operators;

    WenoPredictor(Discretisation discretisation, Monomials basis, int longestTable, int cells) {
        Equations equations = discretisation.equations();
        Kernels kernels = discretisation.kernels();
        system = equations.polynomialKernels(kernels);
        dense = kernels.dense();
        arrays = kernels.arrays();
        maps = kernels.maps();
        space = PredictorSpace.of(basis);
        int table = space.points() * Weno.BLOCK_SIZE;
        predictor = new Predictor(discretisation, basis.degree(), table);
        product = equations.pointKernels(kernels).hasProduct()
                ? Optional.of(new LocalRates(discretisation, table))
                : Optional.empty();

        instants = FacesInTime.rule(basis.degree());
        higher = basis.count();
        modes = new double[equations.primitiveCount()][table];
        coefficients = new double[modes.length][table];
        mean = new double[modes.length][Weno.BLOCK_SIZE];
        drift = new double[modes.length][Weno.BLOCK_SIZE];
        zeros = new double[modes.length][Weno.BLOCK_SIZE];
        deviation = new double[modes.length][longestTable];
        rates = new double[equations.unknownCount()][table];
        bedSources = new double[rates.length][cells];
        polynomials = new BlockPolynomials(basis, mean, deviation);
        Arrays.fill(ones, 1);
    }

    /** Predicts the polynomials {@code startMean + startShare * startCoefficients}. */
    void predict(
            Block newBlock,
            BlockOperators newOperators,
            Window window,
            double[][] startMean,
            double[][] startCoefficients,
            double[] startShare,
            Stage stage) {
        block = newBlock;
        operators = newOperators;
        int stride = block.stride();
        for (int v = 0; v < modes.length; v++) {
            dense.spread(zeros[v], startShare, startCoefficients[v], higher, stride, modes[v], stride);
            Arrays.fill(modes[v], 0, stride, 0);
            average(modes[v]);
            arrays.combine(1, startMean[v], -1, average, 0, modes[v], 0, stride);
        }
        predictor.predict(space, operators.frames, block, window, modes, stage);
        predictor.restrain(startShare);
    }

    /** Fills the block's slots at each instant with balanced states, and sets its sources, averaged over the step. */
    void trace(double[][] startMean, double[][][] traces, double[][] sources) {
        for (int v = 0; v < rates.length && block.own(); v++) {
            Arrays.fill(sources[v], block.first(), block.first() + block.count(), 0);
        }
        for (int instant = 0; instant < instants.size(); instant++) {
            traceAt(instant, startMean, traces[instant]);
            if (block.own()) {
                addSources(instants.weight(instant), sources);
            }
        }
        if (block.own() && predictor.integratesSource()) {
            addAverages(1, predictor.sourceRate(), sources);
        }
    }

    /** The whole departure from the old mean is confined, since the predicted mean need not be physical. */
    private void traceAt(int instant, double[][] startMean, double[][] traces) {
        int stride = block.stride();
        predictor.modesAt(instant, modes);
        for (int v = 0; v < modes.length; v++) {
            System.arraycopy(modes[v], stride, coefficients[v], 0, higher * stride);
            average(modes[v]);
            arrays.combine(1, average, -1, startMean[v], 0, drift[v], 0, stride);
        }
        maps.apply(operators.toPoints, coefficients, 0, deviation, 0, stride);
        for (int v = 0; v < modes.length; v++) {
            dense.spread(drift[v], ones, deviation[v], block.points(), stride, deviation[v], 0);
        }
        system.confine(startMean, deviation, block.points(), block.count(), share);
        for (int v = 0; v < modes.length; v++) {
            dense.spread(startMean[v], share, deviation[v], block.points(), stride, traces[v], block.firstSlot());
            dense.spread(startMean[v], share, drift[v], 1, stride, mean[v], 0);
        }
    }

    /** The deviations still hold the drift of the mean, which cancels in those of the bed. */
    private void addSources(double weight, double[][] sources) {
        system.sources(polynomials.of(block, operators, coefficients), share, bedSources);
        for (int v = 0; v < rates.length; v++) {
            arrays.combine(
                    1, sources[v], weight, bedSources[v], block.first(), sources[v], block.first(), block.count());
        }
        if (product.isPresent()) {
            product.get().nonConservative(space, operators.frames, modes, rates);
            addAverages(weight, rates, sources);
        }
    }

    private void addAverages(double weight, double[][] tables, double[][] sources) {
        for (int v = 0; v < rates.length; v++) {
            average(tables[v]);
            arrays.combine(1, sources[v], weight, average, 0, sources[v], block.first(), block.count());
        }
    }

    /** Sets {@link #average} to that of a table of modes over each real cell. */
    private void average(double[] table) {
        maps.weighRows(operators.averages, table, block.stride(), average);
    }
}
