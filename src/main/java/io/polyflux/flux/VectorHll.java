package io.polyflux.flux;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;

/** The vector twin of {@link Hll}. */
final class VectorHll extends Hll {

    VectorHll(FaceKernels system) {
        super(system);
    }

    @Override
    void combine(FaceBatch batch, int v, double[] qL, double[] qR, double[] fL, double[] fR) {
        int count = batch.count();
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var sL = fromArray(DOUBLES, batch.slowest(), i).min(0.0);
            var sR = fromArray(DOUBLES, batch.fastest(), i).max(0.0);
            var width = sR.sub(sL).add(Double.MIN_NORMAL);
            var carried = sR.mul(fromArray(DOUBLES, fL, i)).sub(sL.mul(fromArray(DOUBLES, fR, i)));
            var jump = fromArray(DOUBLES, qR, i).sub(fromArray(DOUBLES, qL, i));
            carried.add(sL.mul(sR).mul(jump)).div(width).intoArray(batch.flux()[v], i);
        }
    }
}
