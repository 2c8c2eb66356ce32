package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.BED;
import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.MANNING;
import static io.polyflux.physics.water.ShallowWater.SURFACE;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.physics.CellKernels;

/** Shallow water's work on conserved states. */
class WaterCells implements CellKernels {
    final double gravity;
    final double dryDepth;

    WaterCells(double gravity, double dryDepth) {
        this.gravity = gravity;
        this.dryDepth = dryDepth;
    }

    @Override
    public void toPrimitive(double[][] conserved, double[][] primitive, int count) {
        for (int i = 0; i < count; i++) {
            double h = conserved[DEPTH][i];
            double perDepth = h > dryDepth ? 1 / h : 0;
            primitive[DEPTH][i] = h;
            primitive[U][i] = conserved[U][i] * perDepth;
            primitive[V][i] = conserved[V][i] * perDepth;
            primitive[SURFACE][i] = h + conserved[BED][i];
        }
    }

    @Override
    public int firstInadmissible(double[][] conserved, int from, int to) {
        double[] h = conserved[DEPTH];
        double[] hu = conserved[U];
        double[] hv = conserved[V];
        for (int i = from; i < to; i++) {
            if (h[i] < 0 || !Double.isFinite(h[i] + hu[i] + hv[i])) {
                return i;
            }
        }
        return to;
    }

    @Override
    public void settle(double[][] conserved, int from, int to, double step) {
        double[] h = conserved[DEPTH];
        for (int i = from; i < to; i++) {
            if (h[i] <= dryDepth) {
                conserved[U][i] = 0;
                conserved[V][i] = 0;
            }
        }
        if (conserved.length > MANNING) {
            applyFriction(conserved, from, to, step);
        }
    }

    /** A backward Euler step of dq/dt = -g n^2 |q| q / h^(7/3), which has a closed form and never reverses q. */
    private void applyFriction(double[][] conserved, int from, int to, double step) {
        for (int i = from; i < to; i++) {
            double h = conserved[DEPTH][i];
            double n = conserved[MANNING][i];
            if (h > dryDepth && n > 0) {
                double hu = conserved[U][i];
                double hv = conserved[V][i];
                double drag = step * gravity * n * n * Math.sqrt(hu * hu + hv * hv) / (h * h * StrictMath.cbrt(h));
                double kept = 2 / (1 + Math.sqrt(1 + 4 * drag));
                conserved[U][i] = kept * hu;
                conserved[V][i] = kept * hv;
            }
        }
    }
}
