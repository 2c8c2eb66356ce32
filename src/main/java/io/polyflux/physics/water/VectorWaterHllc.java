package io.polyflux.physics.water;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.physics.FaceBatch;
import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link WaterHllc}. */
final class VectorWaterHllc extends WaterHllc {

    VectorWaterHllc(WaterFaces water) {
        super(water);
    }

    @Override
    public void solve(FaceBatch batch) {
        water.waveSpeeds(batch);
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        double[][] flux = batch.flux();
        var zero = DoubleVector.zero(DOUBLES);
        var one = DoubleVector.broadcast(DOUBLES, 1.0);
        var halfG = DoubleVector.broadcast(DOUBLES, water.gravity / 2);
        int count = batch.count();
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var hL = fromArray(DOUBLES, left[DEPTH], i);
            var hR = fromArray(DOUBLES, right[DEPTH], i);
            var uL = fromArray(DOUBLES, left[U], i);
            var uR = fromArray(DOUBLES, right[U], i);
            var sL = fromArray(DOUBLES, batch.slowest(), i).min(zero);
            var sR = fromArray(DOUBLES, batch.fastest(), i).max(zero);
            var perWidth = one.div(sR.sub(sL).add(Double.MIN_NORMAL));
            var massL = hL.mul(uL.sub(sL));
            var massR = hR.mul(uR.sub(sR));
            var momentumL = massL.mul(uL).add(halfG.mul(hL).mul(hL));
            var momentumR = massR.mul(uR).add(halfG.mul(hR).mul(hR));
            var mass = sR.mul(massL).sub(sL.mul(massR)).mul(perWidth);
            var v = fromArray(DOUBLES, left[V], i).blend(fromArray(DOUBLES, right[V], i), mass.lt(zero));
            mass.intoArray(flux[DEPTH], i);
            sR.mul(momentumL).sub(sL.mul(momentumR)).mul(perWidth).intoArray(flux[U], i);
            mass.mul(v).intoArray(flux[V], i);
        }
    }
}
