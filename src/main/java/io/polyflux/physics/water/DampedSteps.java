package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;

import io.polyflux.kernel.Batch;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;

/**
 * The hydrostatic reconstruction reflects the water below a step's sill without any loss, and ADER's DG amplifies waves
 * that nothing damps. Where a batch asks for it, that water also feels the acoustic pressure of a wall, c u per depth.
 */
final class DampedSteps extends ExtendedFaces {
    private final double gravity;
    private final double[] depthsL = new double[Batch.SIZE];
    private final double[] depthsR = new double[Batch.SIZE];

    DampedSteps(FaceKernels plain, double gravity) {
        super(plain);
        this.gravity = gravity;
    }

    @Override
    public void balance(FaceBatch batch) {
        if (!batch.dampsSteps()) {
            super.balance(batch);
            return;
        }
        System.arraycopy(batch.left().primitive()[DEPTH], 0, depthsL, 0, batch.count());
        System.arraycopy(batch.right().primitive()[DEPTH], 0, depthsR, 0, batch.count());
        super.balance(batch);
        damp(batch.left(), depthsL, 1, batch.count());
        damp(batch.right(), depthsR, -1, batch.count());
    }

    private void damp(FaceBatch.Flank flank, double[] depths, double outward, int count) {
        for (int i = 0; i < count; i++) {
            double blocked = depths[i] - flank.primitive()[DEPTH][i];
            flank.fluctuation()[U][i] += blocked * Math.sqrt(gravity * depths[i]) * outward * flank.primitive()[U][i];
        }
    }
}
