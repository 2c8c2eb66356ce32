package io.polyflux.physics.model;

import io.polyflux.kernel.ArrayKernels;
import io.polyflux.kernel.Batch;
import io.polyflux.patch.Block;
import io.polyflux.physics.LinearCells;
import io.polyflux.physics.SlopeKernels;
import java.util.Arrays;

/** A model's work on linear cells. For one thread. */
final class ModelSlopes implements SlopeKernels {
    /** The flux is differenced over this fraction of a cell. */
    private static final double REACH = 1e-3;

    private final Model model;
    private final ModelPoints points;
    private final Scales scales;
    private final ArrayKernels arrays;
    private final Admission admission;
    private final double[] reach = new double[Batch.SIZE];
    private final double[] weight = new double[Batch.SIZE];
    private final double[][] states;
    private final double[][] terms;
    private final double[] mean;
    private final double[] offset;

    ModelSlopes(Model model, ModelPoints points, Scales scales, ArrayKernels arrays) {
        this.model = model;
        this.points = points;
        this.scales = scales;
        this.arrays = arrays;
        admission = new Admission(model, scales);
        states = Batch.rows(model.size());
        terms = Batch.rows(model.unknowns());
        mean = new double[model.size()];
        offset = new double[model.size()];
    }

    @Override
    public void predict(LinearCells cells, int count, double step) {
        for (double[] row : cells.change()) {
            Arrays.fill(row, 0, count, 0);
        }
        if (step == 0) {
            return;
        }
        measure(cells, count, step);
        for (int sense = -1; sense <= 1; sense += 2) {
            addFlux(cells, cells.slopeX(), sense, 1, 0, count);
            addFlux(cells, cells.slopeY(), sense, 0, 1, count);
        }
        if (model.hasProduct()) {
            points.product(cells.value(), cells.slopeX(), cells.slopeY(), terms, count);
            for (int v = 0; v < terms.length; v++) {
                arrays.combine(1, cells.change()[v], step, terms[v], 0, cells.change()[v], 0, count);
            }
        }
    }

    /** Each variable's swing over its slope is about the size of the cell. */
    private void measure(LinearCells cells, int count, double step) {
        Arrays.fill(reach, 0, count, 0);
        Arrays.fill(weight, 0, count, Double.MIN_NORMAL);
        for (int v = 0; v < states.length; v++) {
            double[] swing = cells.swing()[v];
            double[] x = cells.slopeX()[v];
            double[] y = cells.slopeY()[v];
            for (int i = 0; i < count; i++) {
                reach[i] += swing[i];
                weight[i] += Math.abs(x[i]) + Math.abs(y[i]);
            }
        }
        for (int i = 0; i < count; i++) {
            reach[i] *= REACH / weight[i];
            weight[i] = reach[i] > 0 ? step / (2 * reach[i]) : 0;
        }
    }

    /** One end of a central difference of the flux along an axis. */
    private void addFlux(LinearCells cells, double[][] slopes, int sense, double nx, double ny, int count) {
        for (int v = 0; v < states.length; v++) {
            addProduct(cells.value()[v], sense, reach, slopes[v], states[v], count);
        }
        points.flux(states, nx, ny, terms, count);
        for (int v = 0; v < terms.length; v++) {
            addProduct(cells.change()[v], -sense, weight, terms[v], cells.change()[v], count);
        }
    }

    private static void addProduct(double[] base, double sign, double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = base[i] + sign * a[i] * b[i];
        }
    }

    /** Keeps the means for {@link #confineTraces}, which alone knows the points. */
    @Override
    public void confine(LinearCells cells, int count) {
        Arrays.fill(cells.share(), 0, count, 1);
        if (model.constrained()) {
            Rows.copy(cells.value(), states, count);
            for (int v = 0; v < terms.length; v++) {
                dropWhereNotFinite(cells.change()[v], count);
            }
        }
    }

    /** The flux may have been differenced across the edge of what is admissible. */
    private static void dropWhereNotFinite(double[] change, int count) {
        for (int i = 0; i < count; i++) {
            if (!Double.isFinite(change[i])) {
                change[i] = 0;
            }
        }
    }

    @Override
    public void confineTraces(LinearCells cells, Block block, double[][] traces) {
        for (int i = 0; i < block.count() && model.constrained(); i++) {
            Rows.get(states, i, mean);
            admission.moveTo(mean);
            double share = 1;
            for (int side = 0; side < block.sides(); side++) {
                Rows.get(traces, block.slot(i, side), offset);
                for (int v = 0; v < offset.length; v++) {
                    offset[v] -= mean[v];
                }
                share = admission.share(mean, offset, share);
            }
            if (share < 1) {
                shrink(cells.value(), block, traces, i, share);
                cells.share()[i] *= share;
            }
        }
    }

    private void shrink(double[][] value, Block block, double[][] traces, int i, double share) {
        for (int v = 0; v < terms.length; v++) {
            value[v][i] = mean[v] + share * (value[v][i] - mean[v]);
            for (int side = 0; side < block.sides(); side++) {
                int slot = block.slot(i, side);
                traces[v][slot] = mean[v] + share * (traces[v][slot] - mean[v]);
            }
        }
    }

    @Override
    public void squaredScales(double[][] primitive, double[][] squares, int count) {
        for (int v = 0; v < squares.length; v++) {
            Arrays.fill(squares[v], 0, count, scales.of(v) * scales.of(v));
        }
    }

    /** The product at the centroid. By now the values are the predicted ones, as at the faces. */
    @Override
    public void sources(
            LinearCells cells, Block block, double[][] traces, double[] normalX, double[] normalY, double[][] sources) {
        if (!model.hasProduct()) {
            return;
        }
        int count = block.count();
        points.product(cells.value(), cells.slopeX(), cells.slopeY(), terms, count);
        for (int v = 0; v < terms.length; v++) {
            for (int i = 0; i < count; i++) {
                sources[v][block.first() + i] = cells.share()[i] * terms[v][i];
            }
        }
    }
}
