package io.polyflux.physics.gas;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.ENERGY;
import static io.polyflux.physics.gas.Euler.PRESSURE;
import static io.polyflux.physics.gas.Euler.U;
import static io.polyflux.physics.gas.Euler.V;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.kernel.Kernels;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.RiemannSolver;

/** The vector twin of {@link GasFaces}. */
final class VectorGasFaces extends GasFaces {

    VectorGasFaces(double gamma) {
        super(gamma);
    }

    @Override
    public void physicalFlux(double[][] primitive, double[][] conserved, double[][] flux, int count) {
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var rho = fromArray(DOUBLES, primitive[DENSITY], i);
            var u = fromArray(DOUBLES, primitive[U], i);
            var v = fromArray(DOUBLES, primitive[V], i);
            var p = fromArray(DOUBLES, primitive[PRESSURE], i);
            var rhoU = rho.mul(u);
            var energy = p.mul(heatCapacity).add(rho.mul(0.5).mul(u.mul(u).add(v.mul(v))));
            rho.intoArray(conserved[DENSITY], i);
            rhoU.intoArray(conserved[U], i);
            rho.mul(v).intoArray(conserved[V], i);
            energy.intoArray(conserved[ENERGY], i);
            rhoU.intoArray(flux[DENSITY], i);
            rhoU.mul(u).add(p).intoArray(flux[U], i);
            rhoU.mul(v).intoArray(flux[V], i);
            energy.add(p).mul(u).intoArray(flux[ENERGY], i);
        }
    }

    @Override
    public void waveSpeeds(FaceBatch batch) {
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        int count = batch.count();
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var uL = fromArray(DOUBLES, left[U], i);
            var uR = fromArray(DOUBLES, right[U], i);
            var stiffnessL = fromArray(DOUBLES, left[PRESSURE], i).mul(gamma);
            var stiffnessR = fromArray(DOUBLES, right[PRESSURE], i).mul(gamma);
            var cL = stiffnessL.div(fromArray(DOUBLES, left[DENSITY], i)).sqrt();
            var cR = stiffnessR.div(fromArray(DOUBLES, right[DENSITY], i)).sqrt();
            uL.sub(cL).min(uR.sub(cR)).intoArray(batch.slowest(), i);
            uL.add(cL).max(uR.add(cR)).intoArray(batch.fastest(), i);
        }
    }

    @Override
    public void signalSpeeds(FaceBatch batch) {
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        int count = batch.count();
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var uL = fromArray(DOUBLES, left[U], i);
            var uR = fromArray(DOUBLES, right[U], i);
            var heatL = fromArray(DOUBLES, left[PRESSURE], i).div(fromArray(DOUBLES, left[DENSITY], i));
            var heatR = fromArray(DOUBLES, right[PRESSURE], i).div(fromArray(DOUBLES, right[DENSITY], i));
            var sound = heatL.max(heatR).mul(gamma).sqrt();
            uL.abs().max(uR.abs()).add(sound).intoArray(batch.signal(), i);
        }
    }

    @Override
    public RiemannSolver hllc() {
        return Kernels.SIMD.masks() ? new VectorGasHllc(this) : super.hllc();
    }
}
