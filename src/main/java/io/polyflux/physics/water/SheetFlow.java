package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.SURFACE;

import io.polyflux.kernel.Batch;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.LinearCells;

/**
 * Treats a step that the bed and the surface take together as the slope that it stands for. Left as a step, it would be
 * a free overfall, which drains a film at its wave speed, however much friction slows it. Each thread needs its own.
 */
class SheetFlow {
    /** A fall of the surface by less than this fraction of the depth is partly left, so that waves are still damped. */
    static final double SMALL_FALL = 0.05;

    final double gravity;
    final double dryDepth;

    /** What the slope adds to each side's fluctuation of momentum. */
    final double[] pushL = new double[Batch.SIZE];

    final double[] pushR = new double[Batch.SIZE];

    SheetFlow(double gravity, double dryDepth) {
        this.gravity = gravity;
        this.dryDepth = dryDepth;
    }

    /**
     * Takes the common step out of the right state, and sets its push. Sides of equal depth share that evenly; a pool
     * or dry ground below leaves it to the side above.
     */
    void level(FaceBatch batch) {
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        for (int i = 0; i < batch.count(); i++) {
            double hL = left[DEPTH][i];
            double hR = right[DEPTH][i];
            double surfaceRise = right[SURFACE][i] - left[SURFACE][i];
            double bedRise = surfaceRise - (hR - hL);
            double common = Math.max(Math.min(surfaceRise, bedRise), Math.min(Math.max(surfaceRise, bedRise), 0));
            double perDeeper = 1 / Math.max(Math.max(hL, hR), dryDepth);
            double shallower = Math.min(hL, hR);
            double sloping = Math.min(Math.abs(surfaceRise) * perDeeper * (1 / SMALL_FALL), 1);
            double rise = shallower > dryDepth ? common * sloping : 0;
            double below = shallower * shallower * perDeeper * 0.5;
            right[SURFACE][i] -= rise;
            pushL[i] = gravity * rise * (rise < 0 ? hL - below : below);
            pushR[i] = gravity * rise * (rise < 0 ? -below : below - hR);
        }
    }

    /**
     * Lets the surface of a sheet follow the bed, however thin it is. Its tilt counts only as it grows to over twice
     * the depth of a neighbour, which is the sign that it is being dammed.
     */
    void freeTilt(LinearCells cells, int count) {
        for (int i = 0; i < count; i++) {
            double excess = cells.below()[DEPTH][i] / Math.max(cells.value()[DEPTH][i], dryDepth);
            cells.swing()[SURFACE][i] *= Math.max(excess * 2 - 1, 0);
        }
    }
}
