package io.polyflux.scheme.weno;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link NonlinearWeights}. */
final class VectorNonlinearWeights extends NonlinearWeights {

    @Override
    void weno(double[][] indicator, double[][] usable, BlockOperators operators, double[][] weight) {
        double[] epsilon = operators.epsilon;
        int stencils = operators.fits.length;
        for (int i = 0; i < epsilon.length; i += DOUBLES.length()) {
            var small = fromArray(DOUBLES, epsilon, i);
            var central = fromArray(DOUBLES, indicator[0], i).add(small);
            fromArray(DOUBLES, usable[0], i).intoArray(weight[0], i);
            for (int s = 1; s < stencils; s++) {
                var ratio = central.div(fromArray(DOUBLES, indicator[s], i).add(small))
                        .min(LARGEST_RATIO);
                var square = ratio.mul(ratio);
                var fourth = square.mul(square);
                var linear = fromArray(DOUBLES, usable[s], i).mul(fromArray(DOUBLES, operators.sectorWeight, i));
                linear.mul(fourth.mul(fourth)).intoArray(weight[s], i);
            }
        }
    }

    @Override
    void cweno(double[][] indicator, double[][] usable, BlockOperators operators, double[][] weight) {
        double[] epsilon = operators.epsilon;
        int stencils = operators.fits.length;
        for (int i = 0; i < epsilon.length; i += DOUBLES.length()) {
            var small = fromArray(DOUBLES, epsilon, i);
            var whole = fromArray(DOUBLES, indicator[0], i);
            var disagreement = DoubleVector.zero(DOUBLES);
            for (int s = 1; s < stencils; s++) {
                var difference = fromArray(DOUBLES, indicator[s], i).sub(whole).abs();
                disagreement = disagreement.add(fromArray(DOUBLES, usable[s], i).mul(difference));
            }
            var tau = disagreement.div(stencils - 1.0);
            var centralRatio = tau.div(whole.add(small)).min(LARGEST_RATIO);
            var centralSquare = centralRatio.mul(centralRatio);
            var central = fromArray(DOUBLES, usable[0], i)
                    .mul(centralSquare.mul(centralSquare).add(1.0));
            central.intoArray(weight[0], i);
            for (int s = 1; s < stencils; s++) {
                var ratio =
                        tau.div(fromArray(DOUBLES, indicator[s], i).add(small)).min(LARGEST_RATIO);
                var square = ratio.mul(ratio);
                var linear = fromArray(DOUBLES, usable[s], i).mul(fromArray(DOUBLES, operators.sectorWeight, i));
                linear.mul(square.mul(square).add(1.0).sub(central)).intoArray(weight[s], i);
            }
        }
    }

    @Override
    void normalise(double[][] weight, int stencils, int stride) {
        var one = DoubleVector.broadcast(DOUBLES, 1.0);
        for (int i = 0; i < stride; i += DOUBLES.length()) {
            var sum = DoubleVector.broadcast(DOUBLES, Double.MIN_NORMAL);
            for (int s = 0; s < stencils; s++) {
                sum = sum.add(fromArray(DOUBLES, weight[s], i));
            }
            var inverse = one.div(sum);
            for (int s = 0; s < stencils; s++) {
                fromArray(DOUBLES, weight[s], i).mul(inverse).intoArray(weight[s], i);
            }
        }
    }
}
