package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.U;

import io.polyflux.kernel.ArrayKernels;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.RiemannSolver;

/** The faces of a bed with friction, over which water can run as a {@link SheetFlow sheet}. */
record RoughFaces(FaceKernels smooth, SheetFlow sheet, ArrayKernels arrays) implements FaceKernels {

    @Override
    public void balance(FaceBatch batch) {
        sheet.level(batch);
        smooth.balance(batch);
        double[] left = batch.left().fluctuation()[U];
        double[] right = batch.right().fluctuation()[U];
        arrays.combine(1, left, 1, sheet.pushL, 0, left, 0, batch.count());
        arrays.combine(1, right, 1, sheet.pushR, 0, right, 0, batch.count());
    }

    @Override
    public void physicalFlux(double[][] primitive, double[][] conserved, double[][] flux, int count) {
        smooth.physicalFlux(primitive, conserved, flux, count);
    }

    @Override
    public void waveSpeeds(FaceBatch batch) {
        smooth.waveSpeeds(batch);
    }

    @Override
    public void signalSpeeds(FaceBatch batch) {
        smooth.signalSpeeds(batch);
    }

    @Override
    public RiemannSolver hllc() {
        return smooth.hllc();
    }
}
