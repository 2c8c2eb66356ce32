package io.polyflux.physics.water;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.RiemannSolver;

/** Face kernels that add something to others. */
abstract class ExtendedFaces implements FaceKernels {
    private final FaceKernels plain;

    ExtendedFaces(FaceKernels plain) {
        this.plain = plain;
    }

    @Override
    public void physicalFlux(double[][] primitive, double[][] conserved, double[][] flux, int count) {
        plain.physicalFlux(primitive, conserved, flux, count);
    }

    @Override
    public void waveSpeeds(FaceBatch batch) {
        plain.waveSpeeds(batch);
    }

    @Override
    public void signalSpeeds(FaceBatch batch) {
        plain.signalSpeeds(batch);
    }

    @Override
    public void balance(FaceBatch batch) {
        plain.balance(batch);
    }

    @Override
    public void carry(FaceBatch batch) {
        plain.carry(batch);
    }

    @Override
    public RiemannSolver hllc() {
        return plain.hllc();
    }
}
