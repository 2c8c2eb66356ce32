package io.polyflux.physics.gas;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.ENERGY;
import static io.polyflux.physics.gas.Euler.U;
import static io.polyflux.physics.gas.Euler.V;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.kernel.Batch;
import io.polyflux.physics.CellKernels;

/** The vector twin of {@link GasPolynomials}. It clears cells that are far from trouble, and leaves it the rest. */
final class VectorGasPolynomials extends GasPolynomials {
    private static final double CLEAR = 2 * KEPT;

    private final double[] margin = new double[Batch.SIZE];

    VectorGasPolynomials(double gamma, CellKernels cells) {
        super(gamma, cells);
    }

    @Override
    public void confine(double[][] mean, double[][] deviation, int points, int count, double[] share) {
        measureMargins(mean, deviation, points, Batch.padded(count));
        for (int i = 0; i < count; i++) {
            share[i] = margin[i] > 0 ? 1 : shareOf(i, mean, deviation, points, Batch.padded(count));
        }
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
