package io.polyflux.physics.gas;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.ENERGY;
import static io.polyflux.physics.gas.Euler.PRESSURE;
import static io.polyflux.physics.gas.Euler.U;
import static io.polyflux.physics.gas.Euler.V;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link GasCells}. */
final class VectorGasCells extends GasCells {

    VectorGasCells(double gamma) {
        super(gamma);
    }

    @Override
    public void toPrimitive(double[][] conserved, double[][] primitive, int count) {
        var one = DoubleVector.broadcast(DOUBLES, 1.0);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var rho = fromArray(DOUBLES, conserved[DENSITY], i);
            var rhoU = fromArray(DOUBLES, conserved[U], i);
            var rhoV = fromArray(DOUBLES, conserved[V], i);
            var volume = one.div(rho);
            var u = rhoU.mul(volume);
            var v = rhoV.mul(volume);
            var kinetic = rhoU.mul(u).add(rhoV.mul(v)).mul(0.5);
            var internal = fromArray(DOUBLES, conserved[ENERGY], i).sub(kinetic);
            rho.intoArray(primitive[DENSITY], i);
            u.intoArray(primitive[U], i);
            v.intoArray(primitive[V], i);
            internal.mul(gamma - 1).intoArray(primitive[PRESSURE], i);
        }
    }
}
