package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.TRACER;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.patch.Block;
import io.polyflux.physics.LinearCells;
import io.polyflux.physics.SlopeKernels;
import java.util.Arrays;

/** Adds the tracer to the water's work on linear cells. It is confined on its own, so it never changes the flow. */
record TracerSlopes(SlopeKernels water, TracerRange range, double gravity) implements SlopeKernels {

    @Override
    public void predict(LinearCells cells, int count, double step) {
        water.predict(cells, count, step);
        double[][] value = cells.value();
        for (int i = 0; i < count; i++) {
            cells.change()[TRACER][i] =
                    -step * (value[U][i] * cells.slopeX()[TRACER][i] + value[V][i] * cells.slopeY()[TRACER][i]);
        }
    }

    @Override
    public void supply(LinearCells cells, int count, double[] added) {
        water.supply(cells, count, added);
    }

    @Override
    public void confine(LinearCells cells, int count) {
        water.confine(cells, count);
        double[][] value = cells.value();
        for (int i = 0; i < count; i++) {
            double speed = Math.sqrt(value[U][i] * value[U][i] + value[V][i] * value[V][i]);
            double room = range.room(value[TRACER][i], speed, Math.sqrt(gravity * value[DEPTH][i]));
            double wanted = cells.swing()[TRACER][i];
            double share = room > 0 ? LinearCells.shareWithin(room, wanted) : 0;
            cells.slopeX()[TRACER][i] *= share;
            cells.slopeY()[TRACER][i] *= share;
            cells.change()[TRACER][i] *= share;
        }
    }

    @Override
    public boolean continuesOutside() {
        return water.continuesOutside();
    }

    @Override
    public void continueOutside(double[][] primitive, int ghost, double[] change) {
        water.continueOutside(primitive, ghost, change);
    }

    @Override
    public void squaredScales(double[][] primitive, double[][] scales, int count) {
        water.squaredScales(primitive, scales, count);
        Arrays.fill(scales[TRACER], 0, count, range.scale() * range.scale());
    }

    @Override
    public void sources(
            LinearCells cells, Block block, double[][] traces, double[] normalX, double[] normalY, double[][] sources) {
        water.sources(cells, block, traces, normalX, normalY, sources);
    }
}
