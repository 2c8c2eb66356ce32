package io.polyflux.physics.gas;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.PRESSURE;
import static io.polyflux.physics.gas.Euler.U;
import static io.polyflux.physics.gas.Euler.V;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.physics.LinearCells;
import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link GasSlopes}. */
final class VectorGasSlopes extends GasSlopes {

    VectorGasSlopes(double gamma) {
        super(gamma);
    }

    @Override
    public void predict(LinearCells cells, int count, double step) {
        double[][] dx = cells.slopeX();
        double[][] dy = cells.slopeY();
        double[][] change = cells.change();
        var one = DoubleVector.broadcast(DOUBLES, 1.0);
        var back = DoubleVector.broadcast(DOUBLES, -step);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var rho = fromArray(DOUBLES, cells.value()[DENSITY], i);
            var u = fromArray(DOUBLES, cells.value()[U], i);
            var v = fromArray(DOUBLES, cells.value()[V], i);
            var p = fromArray(DOUBLES, cells.value()[PRESSURE], i);
            var ux = fromArray(DOUBLES, dx[U], i);
            var vy = fromArray(DOUBLES, dy[V], i);
            var px = fromArray(DOUBLES, dx[PRESSURE], i);
            var py = fromArray(DOUBLES, dy[PRESSURE], i);
            var volume = one.div(rho);
            var divergence = ux.add(vy);
            var carriedRho = u.mul(fromArray(DOUBLES, dx[DENSITY], i)).add(v.mul(fromArray(DOUBLES, dy[DENSITY], i)));
            var carriedU = u.mul(ux).add(v.mul(fromArray(DOUBLES, dy[U], i)));
            var carriedV = u.mul(fromArray(DOUBLES, dx[V], i)).add(v.mul(vy));
            var carriedP = u.mul(px).add(v.mul(py));
            carriedRho.add(rho.mul(divergence)).mul(back).intoArray(change[DENSITY], i);
            carriedU.add(volume.mul(px)).mul(back).intoArray(change[U], i);
            carriedV.add(volume.mul(py)).mul(back).intoArray(change[V], i);
            carriedP.add(p.mul(gamma).mul(divergence)).mul(back).intoArray(change[PRESSURE], i);
        }
    }

    @Override
    void keepPositive(LinearCells cells, int count) {
        double[][] swing = cells.swing();
        double[][] change = cells.change();
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var allowedRho = fromArray(DOUBLES, cells.value()[DENSITY], i).mul(LinearCells.MOST_LOSS);
            var allowedP = fromArray(DOUBLES, cells.value()[PRESSURE], i).mul(LinearCells.MOST_LOSS);
            var lossRho = fromArray(DOUBLES, swing[DENSITY], i).sub(fromArray(DOUBLES, change[DENSITY], i));
            var lossP = fromArray(DOUBLES, swing[PRESSURE], i).sub(fromArray(DOUBLES, change[PRESSURE], i));
            var shareRho = allowedRho.div(allowedRho.max(lossRho));
            shareRho.min(allowedP.div(allowedP.max(lossP))).intoArray(cells.share(), i);
        }
    }
}
