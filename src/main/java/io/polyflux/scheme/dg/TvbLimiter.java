package io.polyflux.scheme.dg;

import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.DenseKernels;
import io.polyflux.kernel.Kernels;
import io.polyflux.kernel.MapKernels;
import io.polyflux.physics.DataCoupling;
import io.polyflux.physics.Equations;
import io.polyflux.physics.WaveBasis;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.Variables;
import io.polyflux.scheme.WaveDirection;
import java.util.Arrays;

/**
 * Limits a block's polynomials in characteristic variables. A cell in which any wave fails the test of {@link
 * SideBounds} keeps only its linear part, with each wave's slope scaled to pass. For one thread.
 */
final class TvbLimiter {
    private final MapKernels maps;
    private final DenseKernels dense;
    private final ArrayKernels arrays;
    private final WaveDirection direction;
    private final SideBounds bounds;

    /** The shape of the fixed data is not ours to limit. */
    private final int dataWave;

    private final int modeCount;
    private final double forgiveness;
    private final double[][] squaredSlopes;
    private final int freeVariables;
    private final double[][] mean;
    private final double[][] slopes;
    private final double[][] slopeWaves;
    private final double[][] atSides;
    private final double[][] neighbours;
    private final double[][] whole;
    private final double[] excess = new double[DgDesign.BLOCK_SIZE];
    private final double[] share = new double[DgDesign.BLOCK_SIZE];

    TvbLimiter(Discretisation discretisation, DgDesign design, int longestTable) {
        Kernels kernels = discretisation.kernels();
        Equations equations = discretisation.equations();
        maps = kernels.maps();
        dense = kernels.dense();
        arrays = kernels.arrays();
        direction = WaveDirection.of(discretisation, equations.polynomialKernels(kernels), Variables.CHARACTERISTIC);
        bounds = kernels.masks() ? new VectorSideBounds() : new SideBounds();
        dataWave = equations.coupling(kernels).map(DataCoupling::dataWave).orElse(-1);
        modeCount = design.modes();
        int variables = equations.primitiveCount();
        freeVariables = variables - equations.coefficientCount();
        forgiveness = design.forgiveness();
        squaredSlopes = new double[variables][DgDesign.BLOCK_SIZE];
        mean = new double[variables][DgDesign.BLOCK_SIZE];
        slopes = new double[variables][2 * DgDesign.BLOCK_SIZE];
        slopeWaves = new double[variables][2 * DgDesign.BLOCK_SIZE];
        atSides = new double[variables][longestTable];
        neighbours = new double[variables][longestTable];
        whole = new double[variables][longestTable];
    }

    /**
     * Limits the rough cells that fail, and returns whether there were any.
     *
     * @param state the rows of modes of a whole state, of which only the means are read
     * @param modes the block's own tables
     * @param changed receives, by lane, which cells those were
     */
    boolean limit(BlockTables tables, double[][] state, double[][] modes, boolean[] rough, boolean[] changed) {
        int stride = tables.block.stride();
        for (int v = 0; v < mean.length; v++) {
            System.arraycopy(modes[v], 0, mean[v], 0, stride);
            System.arraycopy(modes[v], stride, slopes[v], 0, 2 * stride);
        }
        WaveBasis basis = direction.basis(mean, slopes, tables.frame, tables.block.count());
        test(tables, state, modes, basis);
        dense.mix(basis.right(), slopeWaves, slopes, 2, stride);
        boolean any = false;
        for (int i = 0; i < tables.block.count(); i++) {
            changed[i] = excess[i] > 0 && rough[tables.position + i] && !isForgiven(i);
            if (changed[i]) {
                keepSlopes(modes, i, stride);

                any = true;
            }
        }
        return any;
    }

    private void test(BlockTables tables, double[][] state, double[][] modes, WaveBasis basis) {
        int stride = tables.block.stride();
        int sides = tables.block.sides();
        ArrayKernels.gather(state, tables.neighbours, atSides);
        for (int v = 0; v < mean.length; v++) {
            for (int side = 0; side < sides; side++) {
                arrays.combine(1, atSides[v], -1, mean[v], 0, atSides[v], side * stride, stride);
            }
        }
        dense.mix(basis.left(), atSides, neighbours, sides, stride);
        maps.apply(tables.element.deviationsToSides(), modes, stride, atSides, 0, stride);
        dense.mix(basis.left(), atSides, whole, sides, stride);
        dense.mix(basis.left(), slopes, slopeWaves, 2, stride);
        maps.apply(tables.element.slopesToSides(), slopeWaves, 0, atSides, 0, stride);
        Arrays.fill(excess, 0);
        for (int wave = 0; wave < freeVariables; wave++) {
            if (wave != dataWave) {
                dense.sumSquares(slopeWaves[wave], 2, stride, squaredSlopes[wave]);
                bounds.test(tables, neighbours[wave], whole[wave], atSides[wave], excess, share);
                dense.scale(share, slopeWaves[wave], 2, stride);
            }
        }
    }

    /**
     * At a stagnation point or in a vortex, one wave has a smooth extremum while others are steep. Clipping it would make
     * the jumps that keep the cell rough, and a steady flow would never recover.
     */
    private boolean isForgiven(int i) {
        double steepness = 0;
        for (double[] wave : squaredSlopes) {
            steepness += wave[i];
        }
        return excess[i] * excess[i] < forgiveness * forgiveness * steepness;
    }

    private void keepSlopes(double[][] modes, int i, int stride) {
        for (int v = 0; v < freeVariables; v++) {
            for (int k = 1; k < modeCount; k++) {
                modes[v][k * stride + i] = k <= 2 ? slopes[v][(k - 1) * stride + i] : 0;
            }
        }
    }
}
