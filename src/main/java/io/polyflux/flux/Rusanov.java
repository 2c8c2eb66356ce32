package io.polyflux.flux;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;

/** The flux of Rusanov (1961): the mean flux, damped at the speed of the fastest wave. */
class Rusanov extends TwoWaveSolver {

    Rusanov(FaceKernels system) {
        super(system);
    }

    @Override
    void combine(FaceBatch batch, int v, double[] qL, double[] qR, double[] fL, double[] fR) {
        for (int i = 0; i < batch.count(); i++) {
            double s = Math.max(-batch.slowest()[i], batch.fastest()[i]);
            batch.flux()[v][i] = 0.5 * (fL[i] + fR[i] - s * (qR[i] - qL[i]));
        }
    }

    static void alongPath(PointFace face, double[] damping) {
        damp(face, Math.max(-face.slowest, face.fastest), damping);
    }

    /** Adds the {@link Viscosity} that damps every wave at one speed. */
    static void damp(PointFace face, double speed, double[] damping) {
        for (int v = 0; v < damping.length; v++) {
            damping[v] += speed * face.freeJump[v];
        }
    }
}
