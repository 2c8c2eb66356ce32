package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.physics.CellKernels;

/** Shallow water's work on conserved states. */
class WaterCells implements CellKernels {
    /** The Froude number that round-off gives still water in a step is below this. */
    private static final double ROUND_OFF = 1e-14;

    final double gravity;

    /** Water with a squared discharge below this times its depth cubed is stopped, so that still water stays exactly so. */
    final double stirring;

    final double dryDepth;
    final int bedRow;
    final int surfaceRow;

    WaterCells(ShallowWater water) {
        gravity = water.gravity();
        dryDepth = water.dryDepth();
        stirring = water.stillness().isPresent() ? ROUND_OFF * ROUND_OFF * gravity : 0;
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
        double[] hu = conserved[U];
        double[] hv = conserved[V];
        for (int i = from; i < to; i++) {
            if (h[i] <= dryDepth || hu[i] * hu[i] + hv[i] * hv[i] < stirring * h[i] * (h[i] * h[i])) {
                hu[i] = 0;
                hv[i] = 0;
            }
        }
    }
}
