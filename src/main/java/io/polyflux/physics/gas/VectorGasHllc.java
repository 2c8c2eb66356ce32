package io.polyflux.physics.gas;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.ENERGY;
import static io.polyflux.physics.gas.Euler.PRESSURE;
import static io.polyflux.physics.gas.Euler.U;
import static io.polyflux.physics.gas.Euler.V;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.physics.FaceBatch;
import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link GasHllc}. */
final class VectorGasHllc extends GasHllc {

    VectorGasHllc(GasFaces gas) {
        super(gas);
    }

    @Override
    public void solve(FaceBatch batch) {
        gas.waveSpeeds(batch);
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        double[][] flux = batch.flux();
        var zero = DoubleVector.zero(DOUBLES);
        var one = DoubleVector.broadcast(DOUBLES, 1.0);
        int count = batch.count();
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var rhoL = fromArray(DOUBLES, left[DENSITY], i);
            var rhoR = fromArray(DOUBLES, right[DENSITY], i);
            var uL = fromArray(DOUBLES, left[U], i);
            var uR = fromArray(DOUBLES, right[U], i);
            var pL = fromArray(DOUBLES, left[PRESSURE], i);
            var pR = fromArray(DOUBLES, right[PRESSURE], i);
            var sL = fromArray(DOUBLES, batch.slowest(), i);
            var sR = fromArray(DOUBLES, batch.fastest(), i);
            var sweptL = rhoL.mul(sL.sub(uL));
            var sweptR = rhoR.mul(sR.sub(uR));
            var sStar = pR.sub(pL).add(sweptL.mul(uL).sub(sweptR.mul(uR))).div(sweptL.sub(sweptR));

            var fromRight = sStar.lt(zero);
            var s = sL.min(zero).blend(sR.max(zero), fromRight);
            var rho = rhoL.blend(rhoR, fromRight);
            var u = uL.blend(uR, fromRight);
            var v = fromArray(DOUBLES, left[V], i).blend(fromArray(DOUBLES, right[V], i), fromRight);
            var p = pL.blend(pR, fromRight);
            var energy = p.mul(gas.heatCapacity).add(rho.mul(0.5).mul(u.mul(u).add(v.mul(v))));
            var relative = s.sub(u);
            var swept = rho.mul(relative);
            var work = s.mul(p.add(swept.mul(sStar.sub(u))));
            var perWidth = one.div(s.sub(sStar));
            var mass = sStar.mul(swept).mul(perWidth);
            var sweptEnergy = relative.mul(energy).sub(p.mul(u)).add(work);
            mass.intoArray(flux[DENSITY], i);
            sStar.mul(swept.mul(u).sub(p)).add(work).mul(perWidth).intoArray(flux[U], i);
            mass.mul(v).intoArray(flux[V], i);
            sStar.mul(sweptEnergy).mul(perWidth).intoArray(flux[ENERGY], i);
        }
    }
}
