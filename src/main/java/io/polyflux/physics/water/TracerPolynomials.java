package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.TRACER;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.kernel.Batch;
import io.polyflux.physics.LinearCells;
import io.polyflux.physics.WaveBasis;

/** Adds the tracer to the water's work on polynomials. Its balanced variable is the depth times the concentration. */
final class TracerPolynomials extends WaterPolynomials {
    /** It follows the water's own waves. */
    private static final int TRACER_WAVE = 4;

    private final TracerRange range;
    private final double[] kept = new double[Batch.SIZE];

    TracerPolynomials(ShallowWater water, TracerRange range) {
        super(water);
        this.range = range;
    }

    @Override
    public void toBalanced(double[][] conserved, double[][] balanced, int count) {
        super.toBalanced(conserved, balanced, count);
        System.arraycopy(conserved[TRACER], 0, balanced[TRACER], 0, count);
    }

    @Override
    public void toPrimitive(double[][] states, int count) {
        super.toPrimitive(states, count);
        TracerCells.toConcentration(states, states, count);
    }

    @Override
    public void scales(double[][] mean, double[][] scales, int count) {
        super.scales(mean, scales, count);
        for (int i = 0; i < count; i++) {
            scales[TRACER][i] = scales[DEPTH][i] * range.scale();
        }
    }

    /** The water's waves keep the concentration, and the tracer's wave changes nothing else. */
    @Override
    public void characteristics(double[][] mean, WaveBasis basis, int count) {
        super.characteristics(mean, basis, count);
        for (int i = 0; i < count; i++) {
            double h = Math.max(mean[DEPTH][i], dryDepth);
            double concentration = mean[TRACER][i] / h;
            for (int wave = 0; wave < TRACER_WAVE; wave++) {
                basis.right()[TRACER][wave][i] = concentration * basis.right()[DEPTH][wave][i];
            }
            basis.right()[TRACER][TRACER_WAVE][i] = h * range.scale();
            basis.left()[TRACER_WAVE][TRACER][i] = 1 / (h * range.scale());
            basis.left()[TRACER_WAVE][DEPTH][i] = -concentration / (h * range.scale());
        }
    }

    /** Leaves the shares to the water, and draws the tracer's deviations towards those of a uniform concentration. */
    @Override
    public void confine(double[][] mean, double[][] deviation, int points, int count, double[] share) {
        super.confine(mean, deviation, points, count, share);
        int stride = Batch.padded(count);
        for (int i = 0; i < count; i++) {
            kept[i] = 1;
            if (share[i] == 0) {
                continue;
            }
            double h = mean[DEPTH][i];
            double concentration = mean[TRACER][i] / h;
            double wanted = 0;
            for (int at = i; at < points * stride; at += stride) {
                double excess = deviation[TRACER][at] - concentration * deviation[DEPTH][at];
                wanted = Math.max(wanted, share[i] * Math.abs(excess) / (h + share[i] * deviation[DEPTH][at]));
            }
            double speed = Math.sqrt(mean[U][i] * mean[U][i] + mean[V][i] * mean[V][i]) / h;
            double room = range.room(concentration, speed, Math.sqrt(gravity * h));
            kept[i] = room > 0 ? LinearCells.shareWithin(room, wanted) : 0;
            drawIn(deviation, i, i, points * stride, stride, concentration);
        }
    }

    @Override
    public void reshape(double[][] modes, int rows, int count) {
        int stride = Batch.padded(count);
        for (int i = 0; i < count; i++) {
            if (kept[i] < 1) {
                drawIn(modes, i, stride + i, rows * stride, stride, modes[TRACER][i] / modes[DEPTH][i]);
            }
        }
    }

    private void drawIn(double[][] tables, int i, int from, int to, int stride, double concentration) {
        for (int at = from; at < to; at += stride) {
            double uniform = concentration * tables[DEPTH][at];
            tables[TRACER][at] = uniform + kept[i] * (tables[TRACER][at] - uniform);
        }
    }
}
