package io.polyflux.scheme.dg;

import io.polyflux.flux.Boundaries;
import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.DenseKernels;
import io.polyflux.kernel.Kernels;
import io.polyflux.kernel.LinearMap;
import io.polyflux.kernel.MapKernels;
import io.polyflux.patch.Block;
import io.polyflux.physics.DataCoupling;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.scheme.Discretisation;
import java.util.Optional;

/** Keeps a block's polynomials physical at every point that is used, and in step with the fixed data. For one thread. */
final class Confinement {
    private final MapKernels maps;
    private final ArrayKernels arrays;
    private final DenseKernels dense;

    private final Boundaries boundaries;
    private final PolynomialKernels system;
    private final Optional<DataCoupling> coupling;
    private final int modeCount;
    private final int freeVariables;
    private final double[][] deviation;
    private final double[] share = new double[DgDesign.BLOCK_SIZE];

    Confinement(Discretisation discretisation, DgDesign design, int longestTable) {
        Kernels kernels = discretisation.kernels();
        maps = kernels.maps();
        arrays = kernels.arrays();
        dense = kernels.dense();

        boundaries = discretisation.boundaries();
        system = discretisation.equations().polynomialKernels(kernels);
        coupling = discretisation.equations().coupling(kernels);
        modeCount = design.modes();
        freeVariables = discretisation.equations().primitiveCount()
                - discretisation.equations().coefficientCount();
        deviation = new double[discretisation.equations().primitiveCount()][longestTable];
    }

    void apply(BlockTables tables, double[][] modes) {
        int stride = tables.block.stride();
        int count = tables.block.count();
        if (coupling.isPresent()) {
            coupling.get().follow(modes, tables.data, tables.relief, count);
        }
        if (tables.nearOutflow.length > 0) {
            for (int i = 0; i < count; i++) {
                share[i] = boundaries.takesWavesIn(tables.nearOutflow[i]) ? 0 : 1;
            }
            shrink(tables.block, modes, share);
        }
        if (system.isFarFromTrouble(modes, tables.element.peaks(), count)) {
            return;
        }
        LinearMap toPoints = tables.element.toPoints();
        maps.apply(toPoints, modes, stride, deviation, 0, stride);
        system.confine(modes, deviation, toPoints.rows(), count, share);
        system.reshape(modes, modeCount, count);
        shrink(tables.block, modes, share);
    }

    /** Draws predicted modes towards the means at the start, since the predicted means need not be physical. */
    void applyAhead(BlockTables tables, double[][] start, double[][] predicted) {
        int stride = tables.block.stride();
        LinearMap toPoints = tables.element.wholeToPoints();
        for (int v = 0; v < predicted.length; v++) {
            arrays.combine(1, predicted[v], -1, start[v], 0, predicted[v], 0, stride);
        }
        maps.apply(toPoints, predicted, 0, deviation, 0, stride);
        system.confine(start, deviation, toPoints.rows(), tables.block.count(), share);
        shrink(tables.block, predicted, share);
        for (int v = 0; v < predicted.length; v++) {
            dense.spread(start[v], share, predicted[v], 1, stride, predicted[v], 0);
        }
    }

    /** Scales each cell's polynomials towards their means. */
    void shrink(Block block, double[][] modes, double[] shares) {
        int stride = block.stride();
        for (int i = 0; i < block.count(); i++) {
            if (shares[i] < 1) {
                for (int v = 0; v < freeVariables; v++) {
                    for (int k = 1; k < modeCount; k++) {
                        modes[v][k * stride + i] *= shares[i];
                    }
                }
            }
        }
    }
}
