package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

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

    /** The limiter leaves the depth alone up to this fraction of it, where the surface falls by more. */
    static final double RIPPLE = 0.02;

    /** Below this Froude number, water on an open boundary counts partly as a lake. */
    static final double SLUGGISH = 0.05;

    final double gravity;
    final double dryDepth;
    final int surfaceRow;

    /** What the slope adds to each side's fluctuation of momentum. */
    final double[] pushL = new double[Batch.SIZE];

    final double[] pushR = new double[Batch.SIZE];

    SheetFlow(ShallowWater water) {
        gravity = water.gravity();
        dryDepth = water.dryDepth();
        surfaceRow = water.surfaceRow();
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
            double surfaceRise = right[surfaceRow][i] - left[surfaceRow][i];
            double common = commonRise(surfaceRise, hR - hL);
            double perDeeper = 1 / Math.max(Math.max(hL, hR), dryDepth);
            double shallower = Math.min(hL, hR);
            double sloping = Math.min(Math.abs(surfaceRise) * perDeeper * (1 / SMALL_FALL), 1);
            double rise = shallower > dryDepth ? common * sloping : 0;
            double below = shallower * shallower * perDeeper * 0.5;
            right[surfaceRow][i] -= rise;
            pushL[i] = gravity * rise * (rise < 0 ? hL - below : below);
            pushR[i] = gravity * rise * (rise < 0 ? -below : below - hR);
        }
    }

    /** The part of the surface's rise that the bed shares. */
    private static double commonRise(double surfaceRise, double depthRise) {
        double bedRise = surfaceRise - depthRise;
        return Math.max(Math.min(surfaceRise, bedRise), Math.min(Math.max(surfaceRise, bedRise), 0));
    }

    /** Lets running water keep its slope past an open boundary, where it would otherwise pond on a level cell. */
    final void continueSlope(double[][] primitive, int ghost, double[] change) {
        double u = primitive[U][ghost];
        double v = primitive[V][ghost];
        double running = Math.min(1, (u * u + v * v) / (SLUGGISH * SLUGGISH * gravity * primitive[DEPTH][ghost]));
        primitive[surfaceRow][ghost] += running * commonRise(change[surfaceRow], change[DEPTH]);
    }

    /**
     * Gives ripples of the depth their slopes back. Under a falling surface, to limit them only bends the bed, and in
     * nearly critical flow those bends hold up standing waves.
     */
    void freeRipples(LinearCells cells, int count) {
        LinearCells.Slope unlimited = cells.unlimited();
        for (int i = 0; i < count; i++) {
            double wanted = unlimited.swing()[i];
            double room = Math.min(cells.value()[DEPTH][i] * RIPPLE, cells.swing()[surfaceRow][i] - wanted);
            double swing = Math.min(room, wanted);
            if (cells.swing()[DEPTH][i] < swing) {
                cells.slopeX()[DEPTH][i] = unlimited.x()[i] * (swing / wanted);
                cells.slopeY()[DEPTH][i] = unlimited.y()[i] * (swing / wanted);
                cells.swing()[DEPTH][i] = swing;
            }
        }
    }

    /**
     * Lets the surface of a sheet follow the bed, however thin it is. Its tilt counts only as it grows to over twice
     * the depth of a neighbour, which is the sign that it is being dammed.
     */
    void freeTilt(LinearCells cells, int count) {
        for (int i = 0; i < count; i++) {
            double excess = cells.below()[DEPTH][i] / Math.max(cells.value()[DEPTH][i], dryDepth);
            cells.swing()[surfaceRow][i] *= Math.max(excess * 2 - 1, 0);
        }
    }
}
