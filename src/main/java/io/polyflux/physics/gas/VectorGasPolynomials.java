package io.polyflux.physics.gas;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.ENERGY;
import static io.polyflux.physics.gas.Euler.U;
import static io.polyflux.physics.gas.Euler.V;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.kernel.Batch;
import io.polyflux.physics.CellKernels;
import io.polyflux.physics.WaveBasis;
import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link GasPolynomials}. In confining, it clears cells that are far from trouble, and leaves it the rest. */
final class VectorGasPolynomials extends GasPolynomials {
    private static final double CLEAR = 2 * KEPT;

    private final double[] margin = new double[Batch.SIZE];

    VectorGasPolynomials(double gamma, CellKernels cells) {
        super(gamma, cells);
    }

    @Override
    public void characteristics(double[][] mean, WaveBasis basis, int count) {
        double[][][] left = basis.left();
        double[][][] right = basis.right();
        var one = DoubleVector.broadcast(DOUBLES, 1.0);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var nx = fromArray(DOUBLES, basis.directionX(), i);
            var ny = fromArray(DOUBLES, basis.directionY(), i);
            var rho = fromArray(DOUBLES, mean[DENSITY], i);
            var mx = fromArray(DOUBLES, mean[U], i);
            var my = fromArray(DOUBLES, mean[V], i);
            var volume = one.div(rho);
            var u = mx.mul(volume);
            var v = my.mul(volume);
            var kinetic = u.mul(u).add(v.mul(v)).mul(0.5);
            var heat = fromArray(DOUBLES, mean[ENERGY], i).mul(volume).sub(kinetic);
            var c = heat.mul(gamma * (gamma - 1)).sqrt();
            var along = u.mul(nx).add(v.mul(ny));
            var across = v.mul(nx).sub(u.mul(ny));

            var perMomentum = volume.div(c);
            var twiceB = rho.mul(gamma - 1).mul(perMomentum).mul(perMomentum);
            var b = twiceB.mul(0.5);
            var bu = b.mul(u);
            var bv = b.mul(v);
            var s = perMomentum.mul(0.5);
            var sx = s.mul(nx);
            var sy = s.mul(ny);
            b.mul(kinetic).add(s.mul(along)).intoArray(left[0][DENSITY], i);
            bu.neg().sub(sx).intoArray(left[0][U], i);
            bv.neg().sub(sy).intoArray(left[0][V], i);
            b.intoArray(left[0][ENERGY], i);
            volume.sub(twiceB.mul(kinetic)).intoArray(left[1][DENSITY], i);
            twiceB.mul(u).intoArray(left[1][U], i);
            twiceB.mul(v).intoArray(left[1][V], i);
            twiceB.neg().intoArray(left[1][ENERGY], i);
            perMomentum.neg().mul(across).intoArray(left[2][DENSITY], i);
            perMomentum.neg().mul(ny).intoArray(left[2][U], i);
            perMomentum.mul(nx).intoArray(left[2][V], i);
            DoubleVector.zero(DOUBLES).intoArray(left[2][ENERGY], i);
            b.mul(kinetic).sub(s.mul(along)).intoArray(left[3][DENSITY], i);
            sx.sub(bu).intoArray(left[3][U], i);
            sy.sub(bv).intoArray(left[3][V], i);
            b.intoArray(left[3][ENERGY], i);

            var z = rho.mul(c);
            var zx = z.mul(nx);
            var zy = z.mul(ny);
            var enthalpy = rho.mul(heat.mul(gamma).add(kinetic));
            rho.intoArray(right[DENSITY][0], i);
            mx.sub(zx).intoArray(right[U][0], i);
            my.sub(zy).intoArray(right[V][0], i);
            enthalpy.sub(z.mul(along)).intoArray(right[ENERGY][0], i);
            rho.intoArray(right[DENSITY][1], i);
            mx.intoArray(right[U][1], i);
            my.intoArray(right[V][1], i);
            rho.mul(kinetic).intoArray(right[ENERGY][1], i);
            DoubleVector.zero(DOUBLES).intoArray(right[DENSITY][2], i);
            zy.neg().intoArray(right[U][2], i);
            zx.intoArray(right[V][2], i);
            z.mul(across).intoArray(right[ENERGY][2], i);
            rho.intoArray(right[DENSITY][3], i);
            mx.add(zx).intoArray(right[U][3], i);
            my.add(zy).intoArray(right[V][3], i);
            enthalpy.add(z.mul(along)).intoArray(right[ENERGY][3], i);
        }
    }

    @Override
    public void confine(double[][] mean, double[][] deviation, int points, int count, double[] share) {
        measureMargins(mean, deviation, points, Batch.padded(count));
        for (int i = 0; i < count; i++) {
            share[i] = margin[i] > 0 ? 1 : shareOf(i, mean, deviation, points, Batch.padded(count));
        }
    }

    @Override
    public boolean isFarFromTrouble(double[][] modes, double[] peaks, int count) {
        int stride = Batch.padded(count);
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            var rhoSwing = DoubleVector.zero(DOUBLES);
            var mxSwing = rhoSwing;
            var mySwing = rhoSwing;
            var energySwing = rhoSwing;
            for (int k = 1; k < peaks.length; k++) {
                int at = k * stride + i;
                var peak = DoubleVector.broadcast(DOUBLES, peaks[k]);
                rhoSwing = rhoSwing.add(
                        fromArray(DOUBLES, modes[DENSITY], at).abs().mul(peak));
                mxSwing = mxSwing.add(fromArray(DOUBLES, modes[U], at).abs().mul(peak));
                mySwing = mySwing.add(fromArray(DOUBLES, modes[V], at).abs().mul(peak));
                energySwing = energySwing.add(
                        fromArray(DOUBLES, modes[ENERGY], at).abs().mul(peak));
            }
            // The worst corner of the box round all values must keep a share of the energy as internal energy.
            var rho = fromArray(DOUBLES, modes[DENSITY], i);
            var mx = fromArray(DOUBLES, modes[U], i).abs().add(mxSwing);
            var my = fromArray(DOUBLES, modes[V], i).abs().add(mySwing);
            var leastRho = rho.sub(rhoSwing);
            var spareEnergy =
                    fromArray(DOUBLES, modes[ENERGY], i).mul(1 - CLEAR).sub(energySwing);
            var spare = spareEnergy.mul(leastRho.add(leastRho)).sub(mx.mul(mx).add(my.mul(my)));
            spare.blend(0, leastRho.lt(rho.mul(CLEAR))).intoArray(margin, i);
        }
        int clear = 0;
        while (clear < count && margin[clear] > 0) {
            clear++;
        }
        return clear == count;
    }

    /** Positive where density and internal energy keep well more than they must, at every point. */
    private void measureMargins(double[][] mean, double[][] deviation, int points, int stride) {
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            var rho = fromArray(DOUBLES, mean[DENSITY], i);
            var mx = fromArray(DOUBLES, mean[U], i);
            var my = fromArray(DOUBLES, mean[V], i);
            var energy = fromArray(DOUBLES, mean[ENERGY], i);
            var internal = energy.sub(mx.mul(mx).add(my.mul(my)).div(rho.add(rho)));
            var spareEnergy = energy.sub(internal.mul(CLEAR));
            var leastDensity = rho.mul(CLEAR);
            var least = internal;
            for (int point = 0; point < points; point++) {
                int at = point * stride + i;
                var rhoThere = rho.add(fromArray(DOUBLES, deviation[DENSITY], at));
                var mxThere = mx.add(fromArray(DOUBLES, deviation[U], at));
                var myThere = my.add(fromArray(DOUBLES, deviation[V], at));
                var spare = spareEnergy
                        .add(fromArray(DOUBLES, deviation[ENERGY], at))
                        .mul(rhoThere.add(rhoThere))
                        .sub(mxThere.mul(mxThere).add(myThere.mul(myThere)));
                least = least.blend(spare, spare.lt(least)).blend(0, rhoThere.lt(leastDensity));
            }
            least.intoArray(margin, i);
        }
    }
}
