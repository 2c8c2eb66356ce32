package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.TRACER;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;

/** Adds the tracer to the water's faces. */
final class TracerFaces extends ExtendedFaces {

    TracerFaces(FaceKernels water) {
        super(water);
    }

    @Override
    public void physicalFlux(double[][] primitive, double[][] conserved, double[][] flux, int count) {
        super.physicalFlux(primitive, conserved, flux, count);
        for (int i = 0; i < count; i++) {
            conserved[TRACER][i] = conserved[DEPTH][i] * primitive[TRACER][i];
            flux[TRACER][i] = flux[DEPTH][i] * primitive[TRACER][i];
        }
    }

    /** The water that crosses has the concentration of the side that it comes from, so still water mixes nothing. */
    @Override
    public void carry(FaceBatch batch) {
        double[] left = batch.left().primitive()[TRACER];
        double[] right = batch.right().primitive()[TRACER];
        for (int i = 0; i < batch.count(); i++) {
            double mass = batch.flux()[DEPTH][i];
            batch.flux()[TRACER][i] = mass * (mass < 0 ? right[i] : left[i]);
        }
    }
}
