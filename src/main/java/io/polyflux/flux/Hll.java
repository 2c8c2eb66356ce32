package io.polyflux.flux;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;

/** The flux of Harten, Lax and van Leer (1983): one averaged state between the slowest and the fastest wave. */
class Hll extends TwoWaveSolver {

    Hll(FaceKernels system) {
        super(system);
    }

    @Override
    void combine(FaceBatch batch, int v, double[] qL, double[] qR, double[] fL, double[] fR) {
        for (int i = 0; i < batch.count(); i++) {
            double sL = Math.min(batch.slowest()[i], 0);
            double sR = Math.max(batch.fastest()[i], 0);
            // Between two dry cells the fan has no width, and the flux is zero.
            double width = sR - sL + Double.MIN_NORMAL;
            batch.flux()[v][i] = (sR * fL[i] - sL * fR[i] + sL * sR * (qR[i] - qL[i])) / width;
        }
    }

    static void alongPath(PointFace face, double[] damping) {
        damp(face, Math.min(face.slowest, 0), Math.max(face.fastest, 0), damping);
    }

    /** Adds HLL's {@link Viscosity}, for a fan that takes in the face. */
    static void damp(PointFace face, double sL, double sR, double[] damping) {
        double perWidth = 1 / (sR - sL + Double.MIN_NORMAL);
        for (int v = 0; v < damping.length; v++) {
            damping[v] += ((sR + sL) * face.imbalance(v) - 2 * sL * sR * face.freeJump[v]) * perWidth;
        }
    }
}
