package io.polyflux.flux;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;

/** The vector twin of {@link Rusanov}. */
final class VectorRusanov extends Rusanov {

    VectorRusanov(FaceKernels system) {
        super(system);
    }

    @Override
    void combine(FaceBatch batch, int v, double[] qL, double[] qR, double[] fL, double[] fR) {
        int count = batch.count();
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var s = fromArray(DOUBLES, batch.slowest(), i).neg().max(fromArray(DOUBLES, batch.fastest(), i));
            var sum = fromArray(DOUBLES, fL, i).add(fromArray(DOUBLES, fR, i));
            var jump = fromArray(DOUBLES, qR, i).sub(fromArray(DOUBLES, qL, i));
            sum.sub(s.mul(jump)).mul(0.5).intoArray(batch.flux()[v], i);
        }
    }
}
