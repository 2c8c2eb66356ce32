package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.kernel.Batch;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;

/**
 * What water feels at a step in the bed, beyond the hydrostatic reconstruction. Each thread needs its own.
 *
 * <p>Below the sill, a step is a wall that reflects without loss. A pond could keep a current that heads into its bank
 * for ever, since that carries no water. So sluggish water feels part of a wall's acoustic pressure, c u per depth.
 *
 * <p>Above it, a film feels the whole drop, as a sheet on a slope should. But where deeper water lies below, the film is
 * the edge of that water, and a free fall would give every shore a false speed.
 */
class BedSteps extends ExtendedFaces {
    /** The share of the acoustic pressure on a bank. It falls with the square of the blocked depth, so slopes have none. */
    static final double BANK = 0.25;

    /** From this Froude number on, water runs along or up a bank rather than standing against it. */
    static final double RUNNING = 0.2;

    final double gravity;
    final int surfaceRow;
    private final double[] depthsL = new double[Batch.SIZE];
    private final double[] depthsR = new double[Batch.SIZE];

    BedSteps(FaceKernels plain, ShallowWater water) {
        super(plain);
        gravity = water.gravity();
        surfaceRow = water.surfaceRow();
    }

    @Override
    public final void balance(FaceBatch batch) {
        System.arraycopy(batch.left().primitive()[DEPTH], 0, depthsL, 0, batch.count());
        System.arraycopy(batch.right().primitive()[DEPTH], 0, depthsR, 0, batch.count());
        super.balance(batch);
        // ADER's DG amplifies whatever waves nothing damps, so there every step is a whole wall.
        double least = batch.dampsSteps() ? 1 : 0;
        damp(batch.left(), depthsL, 1, least, batch.count());
        damp(batch.right(), depthsR, -1, least, batch.count());
        holdEdge(batch.left(), depthsL, batch.right().primitive()[surfaceRow], depthsR, batch.count());
        holdEdge(batch.right(), depthsR, batch.left().primitive()[surfaceRow], depthsL, batch.count());
    }

    /** @param least the share of the acoustic pressure that any blocked water feels */
    void damp(FaceBatch.Flank flank, double[] depths, double outward, double least, int count) {
        double[][] state = flank.primitive();
        for (int i = 0; i < count; i++) {
            double h = depths[i];
            double u = state[U][i];
            double perDepth = 1 / (h + Double.MIN_NORMAL);
            double blocked = h - state[DEPTH][i];
            double running = (u * u + state[V][i] * state[V][i]) * (1 / (RUNNING * RUNNING * gravity));
            double standing = Math.max(h - running, 0) * perDepth;
            double share = Math.max(blocked * perDepth * (blocked * perDepth) * standing * BANK, least);
            flank.fluctuation()[U][i] += share * blocked * Math.sqrt(h * gravity) * (u * outward);
        }
    }

    /** Takes back the push of a drop, and all of it where the water below is twice as deep. */
    void holdEdge(FaceBatch.Flank flank, double[] depths, double[] surfacesBelow, double[] depthsBelow, int count) {
        for (int i = 0; i < count; i++) {
            double h = depths[i];
            double drop = Math.max(flank.primitive()[surfaceRow][i] - surfacesBelow[i] - h, 0);
            double deeper = Math.max(depthsBelow[i] - h, 0);
            double held = Math.min(deeper * 2 / (depthsBelow[i] + Double.MIN_NORMAL), 1);
            flank.fluctuation()[U][i] += h * gravity * drop * held;
        }
    }
}
