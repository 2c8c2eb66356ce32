package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.RiemannSolver;

/** Shallow water in one dimension. */
class WaterFaces implements FaceKernels {
    final double gravity;
    final double dryDepth;
    final int surfaceRow;

    WaterFaces(ShallowWater water) {
        gravity = water.gravity();
        dryDepth = water.dryDepth();
        surfaceRow = water.surfaceRow();
    }

    @Override
    public void physicalFlux(double[][] primitive, double[][] conserved, double[][] flux, int count) {
        for (int i = 0; i < count; i++) {
            double h = primitive[DEPTH][i];
            double u = primitive[U][i];
            double v = primitive[V][i];
            conserved[DEPTH][i] = h;
            conserved[U][i] = h * u;
            conserved[V][i] = h * v;
            flux[DEPTH][i] = h * u;
            flux[U][i] = h * u * u + gravity / 2 * h * h;
            flux[V][i] = h * u * v;
        }
    }

    /** The bounds of Davis (1988). */
    @Override
    public void waveSpeeds(FaceBatch batch) {
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        for (int i = 0; i < batch.count(); i++) {
            double cL = Math.sqrt(gravity * left[DEPTH][i]);
            double cR = Math.sqrt(gravity * right[DEPTH][i]);
            batch.slowest()[i] = Math.min(left[U][i] - cL, right[U][i] - cR);
            batch.fastest()[i] = Math.max(left[U][i] + cL, right[U][i] + cR);
        }
    }

    @Override
    public void signalSpeeds(FaceBatch batch) {
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        for (int i = 0; i < batch.count(); i++) {
            double flow = Math.max(Math.abs(left[U][i]), Math.abs(right[U][i]));
            batch.signal()[i] = flow + Math.sqrt(gravity * Math.max(left[DEPTH][i], right[DEPTH][i]));
        }
    }

    /**
     * The hydrostatic reconstruction of Chen and Noelle (2017). Only water above a common sill takes part in the
     * Riemann problem, and each side feels the bed between its own level and the sill. The sill is never above the
     * lower surface, so a film still feels the whole of a drop that exceeds its depth.
     */
    @Override
    public void balance(FaceBatch batch) {
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        for (int i = 0; i < batch.count(); i++) {
            // Levels count from the left surface, so that the height above the datum adds no round-off.
            double surfaceR = right[surfaceRow][i] - left[surfaceRow][i];
            double higherBed = Math.max(-left[DEPTH][i], surfaceR - right[DEPTH][i]);
            double sill = Math.min(higherBed, Math.min(surfaceR, 0));
            cutAtSill(batch.left(), i, -sill);
            cutAtSill(batch.right(), i, surfaceR - sill);
        }
    }

    private void cutAtSill(FaceBatch.Flank flank, int i, double overSill) {
        double h = flank.primitive()[DEPTH][i];
        double hStar = Math.min(overSill, h);
        flank.fluctuation()[U][i] = gravity / 2 * (h + hStar) * (h - overSill);
        flank.primitive()[DEPTH][i] = hStar > dryDepth ? hStar : 0;
    }

    @Override
    public RiemannSolver hllc() {
        return new WaterHllc(this);
    }
}
