package io.polyflux.scheme.weno;

import io.polyflux.basis.Monomials;
import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.DenseKernels;
import io.polyflux.kernel.Kernels;
import io.polyflux.kernel.LinearMap;
import io.polyflux.patch.Block;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.physics.WaveBasis;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.WaveDirection;

/** Fits every stencil of a block and blends their polynomials into one. Each thread needs its own. */
final class Blender {
    private static final int MOST_STENCILS = 1 + WenoDesign.MOST_SECTORS;

    private final WenoDesign design;
    private final DenseKernels dense;
    private final NonlinearWeights weights;
    private final WaveDirection direction;
    private final PolynomialKernels system;
    private final StencilBound bound;
    private final double emptiness;
    private final double[][] gathered;
    private final double[][][] fitted;
    private final double[][][] waves;
    private final double[][] usable = new double[MOST_STENCILS][Weno.BLOCK_SIZE];
    private final double[][] indicator = new double[MOST_STENCILS][Weno.BLOCK_SIZE];
    private final double[][] weight = new double[MOST_STENCILS][Weno.BLOCK_SIZE];

    Blender(
            WenoDesign design,
            Discretisation discretisation,
            PolynomialKernels system,
            StencilBound bound,
            int longestTable) {
        this.bound = bound;
        this.design = design;
        this.system = system;
        Kernels kernels = discretisation.kernels();
        dense = kernels.dense();
        weights = kernels.simd() ? new VectorNonlinearWeights() : new NonlinearWeights();
        direction = WaveDirection.of(discretisation, system, design.variables());
        emptiness = system.emptiness();
        int variables = discretisation.equations().primitiveCount();
        gathered = new double[variables][longestTable];
        fitted = new double[MOST_STENCILS][variables][Monomials.count(design.degree()) * Weno.BLOCK_SIZE];
        waves = new double[MOST_STENCILS][variables][fitted[0][0].length];
    }

    /**
     * The coefficients of each variable's polynomial, valid until the next call.
     *
     * @param values the balanced averages of the patch's local cells
     * @param mean those of the block's cells
     * @param anyEmpty whether any local cell may be empty, or detached from another
     */
    double[][] blend(Block block, BlockOperators operators, double[][] values, double[][] mean, boolean anyEmpty) {
        int stencils = operators.fits.length;
        int stride = block.stride();
        int unknowns = operators.fits[0].rows();
        for (int s = 0; s < stencils; s++) {
            ArrayKernels.gather(values, operators.members[s], gathered);
            dense.applyToExcess(operators.fits[s], gathered, mean, fitted[s], stride);
            if (s == 0) {
                bound.measure(gathered, mean, operators.fits[0].columns(), stride);
            }
            System.arraycopy(operators.present[s], 0, usable[s], 0, stride);
            if (anyEmpty) {
                dropWhereEmpty(operators.members[s].length, stride, usable[s]);
                system.dropDetached(mean, gathered, operators.members[s].length, block.count(), usable[s]);
                // One-sided polynomials are unstable on their own.
                dense.scale(usable[0], usable[s], 1, stride);
            }
        }
        if (stencils == 1) {
            for (double[] coefficients : fitted[0]) {
                dense.scale(usable[0], coefficients, unknowns, stride);
            }
            return fitted[0];
        }
        WaveBasis basis = direction.basis(mean, fitted[0], operators.frames, block.count());
        for (int s = 0; s < stencils; s++) {
            dense.mix(basis.left(), fitted[s], waves[s], operators.fits[s].rows(), stride);
        }
        for (int wave = 0; wave < mean.length; wave++) {
            blendWave(wave, operators, stride);
        }
        dense.mix(basis.right(), waves[0], fitted[0], unknowns, stride);
        return fitted[0];
    }

    /** A dry cell's surface is the ground, which says nothing about the water beside it. */
    private void dropWhereEmpty(int length, int stride, double[] stencilUsable) {
        for (int row = 0; row < length; row += stride) {
            for (int i = 0; i < stride; i++) {
                if (gathered[0][row + i] <= emptiness) {
                    stencilUsable[i] = 0;
                }
            }
        }
    }

    private void blendWave(int wave, BlockOperators operators, int stride) {
        LinearMap[] fits = operators.fits;
        for (int s = 0; s < fits.length; s++) {
            dense.sumSquares(waves[s][wave], fits[s].rows(), stride, indicator[s]);
        }
        if (design.linearSectors()) {
            weights.cweno(indicator, usable, operators, weight);
        } else {
            weights.weno(indicator, usable, operators, weight);
        }
        weights.normalise(weight, fits.length, stride);
        dense.scale(weight[0], waves[0][wave], fits[0].rows(), stride);
        for (int s = 1; s < fits.length; s++) {
            dense.addScaled(weight[s], waves[s][wave], waves[0][wave], fits[s].rows(), stride);
        }
    }
}
