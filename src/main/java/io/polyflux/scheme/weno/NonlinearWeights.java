package io.polyflux.scheme.weno;

/**
 * Turns oscillation indicators into the weights of the stencils' polynomials, for one variable across a block. In both
 * methods row 0 is the central stencil, and {@code usable} is 0 for a stencil that must not count.
 */
class NonlinearWeights {
    /** Keeps high powers of ratios finite. */
    static final double LARGEST_RATIO = 1e15;

    /** Polynomial WENO: each linear weight over the eighth power of its indicator. */
    void weno(double[][] indicator, double[][] usable, BlockOperators operators, double[][] weight) {
        double[] epsilon = operators.epsilon;
        int stencils = operators.fits.length;
        for (int i = 0; i < epsilon.length; i++) {
            double central = indicator[0][i] + epsilon[i];
            weight[0][i] = usable[0][i];
            for (int s = 1; s < stencils; s++) {
                double fourth = fourthPower(central / (indicator[s][i] + epsilon[i]));
                weight[s][i] = usable[s][i] * operators.sectorWeight[i] * (fourth * fourth);
            }
        }
    }

    /**
     * CWENO-Z (Cravero, Semplice and Visconti 2019). The central polynomial stands for itself minus the sectors' linear
     * shares, so a sector counts only by how much its boost exceeds the central one: not at all on smooth data.
     */
    void cweno(double[][] indicator, double[][] usable, BlockOperators operators, double[][] weight) {
        double[] epsilon = operators.epsilon;
        int stencils = operators.fits.length;
        for (int i = 0; i < epsilon.length; i++) {
            double disagreement = 0;
            for (int s = 1; s < stencils; s++) {
                disagreement += usable[s][i] * Math.abs(indicator[s][i] - indicator[0][i]);
            }
            double tau = disagreement / (stencils - 1);
            double central = usable[0][i] * (1 + fourthPower(tau / (indicator[0][i] + epsilon[i])));
            weight[0][i] = central;
            for (int s = 1; s < stencils; s++) {
                double boost = 1 + fourthPower(tau / (indicator[s][i] + epsilon[i]));
                weight[s][i] = usable[s][i] * operators.sectorWeight[i] * (boost - central);
            }
        }
    }

    private static double fourthPower(double ratio) {
        double bounded = Math.min(ratio, LARGEST_RATIO);
        return (bounded * bounded) * (bounded * bounded);
    }

    /** Scales each cell's weights to sum to one. With no usable stencil they stay zero, which is first order. */
    void normalise(double[][] weight, int stencils, int stride) {
        for (int i = 0; i < stride; i++) {
            double sum = Double.MIN_NORMAL;
            for (int s = 0; s < stencils; s++) {
                sum += weight[s][i];
            }
            double inverse = 1 / sum;
            for (int s = 0; s < stencils; s++) {
                weight[s][i] *= inverse;
            }
        }
    }
}
