package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.physics.CellKernels;

/** Shallow water's work on conserved states. */
class WaterCells implements CellKernels {
    final double gravity;
    final double dryDepth;
    final int bedRow;
    final int surfaceRow;

    WaterCells(ShallowWater water) {
        gravity = water.gravity();
        dryDepth = water.dryDepth();
        bedRow = water.bedRow();
        surfaceRow = water.surfaceRow();
    }

    @Override
    public void toPrimitive(double[][] conserved, double[][] primitive, int count) {
        for (int i = 0; i < count; i++) {
            double h = conserved[DEPTH][i];
            double perDepth = h > dryDepth ? 1 / h : 0;
            primitive[DEPTH][i] = h;
            primitive[U][i] = conserved[U][i] * perDepth;
            primitive[V][i] = conserved[V][i] * perDepth;
            primitive[surfaceRow][i] = h + conserved[bedRow][i];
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
    public void settle(double[][] conserved, int from, int to) {
        double[] h = conserved[DEPTH];
        for (int i = from; i < to; i++) {
            if (h[i] <= dryDepth) {
                conserved[U][i] = 0;
                conserved[V][i] = 0;
            }
        }
    }
}
