package io.polyflux.scheme.muscl;

import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.Batch;
import io.polyflux.patch.Block;
import io.polyflux.physics.LinearCells;
import java.util.Arrays;
import java.util.Optional;

/**
 * Fits and limits the slopes of a block's cells. Vectors are limited in each cell's own frame: in x and y, turning the
 * mesh would change the answer. For one thread.
 */
final class BlockGradients {
    private final ArrayKernels arrays;
    private final Slopes slopes;
    private final Optional<RatioLimiter> ratioLimiter;
    private final int[] vectors;
    private final double emptiness;

    /** For a component of a vector, the other one; for a scalar, itself. */
    private final int[] partners;

    private final LinearCells cells;
    private final double[][] members;
    private final double[][] wideValues;

    /** By variable. */
    private final Gradients[] gradients;

    private final Gradients wideGradients = Gradients.allocate();

    BlockGradients(
            ArrayKernels arrays,
            Slopes slopes,
            Optional<RatioLimiter> ratioLimiter,
            int[] vectors,
            double emptiness,
            LinearCells cells,
            int longestTable) {
        this.arrays = arrays;
        this.slopes = slopes;
        this.ratioLimiter = ratioLimiter;
        this.vectors = vectors;
        this.emptiness = emptiness;
        this.cells = cells;
        int variables = cells.value().length;
        members = new double[variables][longestTable];
        wideValues = Batch.rows(variables);
        gradients = new Gradients[variables];
        Arrays.setAll(gradients, v -> Gradients.into(new double[Batch.SIZE], new double[Batch.SIZE], cells.below()[v]));
        gradients[0] = Gradients.into(cells.unlimited().x(), cells.unlimited().y(), cells.below()[0]);
        partners = new int[variables];
        Arrays.setAll(partners, v -> v);
        for (int v : vectors) {
            partners[v] = v + 1;
            partners[v + 1] = v;
        }
    }

    /** Sets the cells' values and unlimited gradients, those of vectors in each cell's frame. */
    void fit(double[][] primitive, Block block, Stencils stencils) {
        double[][] value = cells.value();
        for (int v = 0; v < value.length; v++) {
            System.arraycopy(primitive[v], block.first(), value[v], 0, block.count());
        }
        gather(primitive, stencils.compact(), value);
        for (int v = 0; v < value.length; v++) {
            measure(stencils.compact(), value[v], members[v], gradients[v]);
        }
        for (WideCells wide : stencils.wide()) {
            ArrayKernels.gather(primitive, wide.cells(), wideValues);
            gather(primitive, wide.table(), wideValues);
            for (int v = 0; v < value.length; v++) {
                measure(wide.table(), wideValues[v], members[v], wideGradients);
                wide.replace(wideGradients, gradients[v]);
            }
        }
    }

    private void gather(double[][] primitive, GradientTable table, double[][] values) {
        ArrayKernels.gather(primitive, table.member(), members);
        for (int v : vectors) {
            arrays.rotateInto(table.cos(), table.sin(), values[v], values[v + 1], 0, table.count());
            for (int row = 0; row < table.rows(); row++) {
                arrays.rotateInto(
                        table.cos(), table.sin(), members[v], members[v + 1], row * table.stride(), table.count());
            }
        }
    }

    private void measure(GradientTable table, double[] values, double[] ofMembers, Gradients out) {
        slopes.setGradient(table, values, ofMembers, out);
        if (ratioLimiter.isPresent()) {
            ratioLimiter.get().measure(table, out);
        }
    }

    /** Sets the limited slopes and their swings, and turns vectors back. */
    void limit(double[][] primitive, Block block, Stencils stencils, double[][] squaredScales) {
        // The mass comes last, after its guide.
        for (int v = gradients.length - 1; v >= 0; v--) {
            slopes.limit(cells, v, block, stencils, gradients[v], squaredScales[v]);
            if (ratioLimiter.isPresent()) {
                ratioLimiter.get().limit(cells, v, block, stencils, gradients[v]);
            }
            for (WallTrend trend : stencils.wallTrends()) {
                if (cells.value()[0][trend.lane()] > emptiness) {
                    trend.restore(cells, v, partners[v], primitive, gradients[v], block, stencils);
                }
            }
        }
        GradientTable frames = stencils.compact();
        for (int v : vectors) {
            System.arraycopy(primitive[v], block.first(), cells.value()[v], 0, block.count());
            System.arraycopy(primitive[v + 1], block.first(), cells.value()[v + 1], 0, block.count());
            arrays.rotateBack(frames.cos(), frames.sin(), cells.slopeX()[v], cells.slopeX()[v + 1], 0, block.count());
            arrays.rotateBack(frames.cos(), frames.sin(), cells.slopeY()[v], cells.slopeY()[v + 1], 0, block.count());
        }
    }
}
