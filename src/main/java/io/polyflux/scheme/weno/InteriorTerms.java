package io.polyflux.scheme.weno;

import io.polyflux.basis.Monomials;
import io.polyflux.kernel.DenseKernels;
import io.polyflux.kernel.MapKernels;
import io.polyflux.patch.Block;
import io.polyflux.physics.Equations;
import io.polyflux.physics.PointKernels;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.Stage;
import java.util.Arrays;

/**
 * Averages a non-conservative product and a source over each cell of a block. The system's forces apply the source of
 * the mean state, so only the rest of it is added here. For one thread.
 */
final class InteriorTerms {
    private final Monomials basis;
    private final PointKernels system;
    private final DenseKernels dense;
    private final MapKernels maps;
    private final double[][] states;
    private final double[][][] gradient;
    private final double[][] derivative;
    private final double[][] meanDerivative;
    private final double[][] terms;
    private final double[] state;
    private final double[] sourceOfMean;
    private final double[] ones = new double[Weno.BLOCK_SIZE];

    InteriorTerms(Discretisation discretisation, Monomials basis, int longestTable) {
        Equations equations = discretisation.equations();
        int variables = equations.primitiveCount();
        this.basis = basis;
        system = equations.pointKernels(discretisation.kernels());
        dense = discretisation.kernels().dense();
        maps = discretisation.kernels().maps();
        states = new double[variables][longestTable];
        gradient = new double[2][system.hasProduct() ? variables : 0][longestTable];
        derivative = new double[variables][basis.count() * Weno.BLOCK_SIZE];
        meanDerivative = new double[variables][Weno.BLOCK_SIZE];
        terms = new double[equations.unknownCount()][longestTable];
        state = new double[variables];
        sourceOfMean = new double[terms.length];
        Arrays.fill(ones, 1);
    }

    static boolean areNeeded(Discretisation discretisation) {
        PointKernels system = discretisation.equations().pointKernels(discretisation.kernels());
        return system.hasProduct() || system.hasSource();
    }

    /** Sets the sources of the block's cells, by local index. This scales the coefficients by their share. */
    void set(
            Block block,
            BlockOperators operators,
            double[][] mean,
            double[][] coefficients,
            double[] share,
            Stage stage,
            double[][] sources) {
        double[] weights = operators.interior.weights();
        for (double[] variable : coefficients) {
            dense.scale(share, variable, basis.count(), block.stride());
        }
        evaluate(operators.interior, mean, coefficients, states);
        for (int v = 0; v < terms.length; v++) {
            Arrays.fill(sources[v], block.first(), block.first() + block.count(), 0);
        }
        if (system.hasSource()) {
            system.source(states, stage.time(), terms, weights.length);
            addAverages(block, weights, sources);
            subtractSourceOfMean(block, mean, stage, sources);
        }
        if (system.hasProduct()) {
            for (int axis = 0; axis < 2; axis++) {
                differentiate(operators, coefficients, axis, block.stride());
                evaluate(operators.interior, meanDerivative, derivative, gradient[axis]);
            }
            system.product(states, gradient[0], gradient[1], terms, weights.length);
            addAverages(block, weights, sources);
        }
    }

    private void evaluate(InteriorPoints points, double[][] mean, double[][] coefficients, double[][] out) {
        maps.apply(points.values(), coefficients, 0, out, 0, points.stride());
        for (int v = 0; v < out.length; v++) {
            dense.spread(mean[v], ones, out[v], points.values().rows(), points.stride(), out[v], 0);
        }
    }

    private void addAverages(Block block, double[] weights, double[][] sources) {
        for (int v = 0; v < terms.length; v++) {
            for (int row = 0; row < weights.length; row += block.stride()) {
                for (int i = 0; i < block.count(); i++) {
                    sources[v][block.first() + i] += weights[row + i] * terms[v][row + i];
                }
            }
        }
    }

    /** What is left is explicit, so it fades where the source is stiff. */
    private void subtractSourceOfMean(Block block, double[][] mean, Stage stage, double[][] sources) {
        for (int i = 0; i < block.count(); i++) {
            for (int v = 0; v < state.length; v++) {
                state[v] = mean[v][i];
            }
            system.source(state, stage.time(), sourceOfMean);
            double share = system.explicitShare(state, stage.time(), stage.step());
            for (int v = 0; v < terms.length; v++) {
                sources[v][block.first() + i] = share * (sources[v][block.first() + i] - sourceOfMean[v]);
            }
        }
    }

    /** Sets the coefficients and the means of the derivatives along x (axis 0) or y (1). */
    private void differentiate(BlockOperators operators, double[][] coefficients, int axis, int stride) {
        for (int v = 0; v < derivative.length; v++) {
            Arrays.fill(derivative[v], 0, basis.count() * stride, 0);
            Arrays.fill(meanDerivative[v], 0, stride, 0);
            for (int k = 0; k < basis.count(); k++) {
                int i = basis.powerX(k);
                int j = basis.powerY(k);
                if (i > 0) {
                    addTerm(operators, coefficients[v], v, k, Monomials.index(i - 1, j), i, operators.frames[axis]);
                }
                if (j > 0) {
                    addTerm(operators, coefficients[v], v, k, Monomials.index(i, j - 1), j, operators.frames[2 + axis]);
                }
            }
        }
    }

    /** Monomial k has a derivative that is {@code power} times monomial {@code lower}, or a constant if that is -1. */
    private void addTerm(
            BlockOperators operators, double[] coefficients, int v, int k, int lower, int power, double[] chain) {
        int stride = chain.length;
        double factor = power * basis.scale(k) / (lower < 0 ? 1 : basis.scale(lower));
        double[] averages = operators.averages;
        for (int i = 0; i < stride; i++) {
            double term = factor * chain[i] * coefficients[k * stride + i];
            if (lower < 0) {
                meanDerivative[v][i] += term;
            } else {
                derivative[v][lower * stride + i] += term;
                meanDerivative[v][i] += term * averages[lower * stride + i];
            }
        }
    }
}
