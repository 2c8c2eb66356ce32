package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.U;

import io.polyflux.kernel.ArrayKernels;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;

/** The faces of a bed with friction, over which water can run as a {@link SheetFlow sheet}. */
final class RoughFaces extends ExtendedFaces {
    private final SheetFlow sheet;
    private final ArrayKernels arrays;

    RoughFaces(FaceKernels smooth, SheetFlow sheet, ArrayKernels arrays) {
        super(smooth);
        this.sheet = sheet;
        this.arrays = arrays;
    }

    @Override
    public void balance(FaceBatch batch) {
        sheet.level(batch);
        super.balance(batch);
        double[] left = batch.left().fluctuation()[U];
        double[] right = batch.right().fluctuation()[U];
        arrays.combine(1, left, 1, sheet.pushL, 0, left, 0, batch.count());
        arrays.combine(1, right, 1, sheet.pushR, 0, right, 0, batch.count());
    }
}
