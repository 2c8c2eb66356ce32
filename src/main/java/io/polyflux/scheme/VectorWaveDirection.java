package io.polyflux.scheme;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.physics.Equations;
import io.polyflux.physics.PolynomialKernels;
import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link WaveDirection}. */
final class VectorWaveDirection extends WaveDirection {

    VectorWaveDirection(Equations equations, PolynomialKernels system, Variables variables) {
        super(equations, system, variables);
    }

    @Override
    void aim(double[][] central, double[][] frames, int count) {
        var zero = DoubleVector.zero(DOUBLES);
        var one = DoubleVector.broadcast(DOUBLES, 1.0);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var xx = DoubleVector.broadcast(DOUBLES, NO_SLOPE);
            var xy = zero;
            var yy = zero;
            for (int v = 0; v < scales.length; v++) {
                var perScale = one.div(fromArray(DOUBLES, scales[v], i));
                var alongXi = fromArray(DOUBLES, central[v], i).mul(perScale);
                var alongEta =
                        fromArray(DOUBLES, central[v], frames[0].length + i).mul(perScale);
                xx = xx.add(alongXi.mul(alongXi));
                xy = xy.add(alongXi.mul(alongEta));
                yy = yy.add(alongEta.mul(alongEta));
            }
            var half = xx.mul(PREFERENCE).sub(yy).mul(0.5);
            var root = half.mul(half).add(xy.mul(PREFERENCE).mul(xy)).sqrt();
            var lead = half.abs().add(root).add(NO_SLOPE * NO_SLOPE);
            var xi = lead.blend(xy, half.lt(zero));
            var eta = xy.blend(lead, half.lt(zero));
            var x = xi.mul(fromArray(DOUBLES, frames[0], i)).add(eta.mul(fromArray(DOUBLES, frames[2], i)));
            var y = xi.mul(fromArray(DOUBLES, frames[1], i)).add(eta.mul(fromArray(DOUBLES, frames[3], i)));
            var perLength = one.div(x.mul(x).add(y.mul(y)).sqrt());
            x.mul(perLength).intoArray(basis.directionX(), i);
            y.mul(perLength).intoArray(basis.directionY(), i);
        }
    }
}
