package io.polyflux.physics.gas;

import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.PRESSURE;
import static io.polyflux.physics.gas.Euler.U;
import static io.polyflux.physics.gas.Euler.V;

import io.polyflux.physics.LinearCells;
import io.polyflux.physics.SlopeKernels;

/** An ideal gas's work on linear cells. */
class GasSlopes implements SlopeKernels {
    /** A compressed cell loses its slopes as the least pressure around falls from this fraction of its own... */
    static final double STRONG_SHOCK = 0.5;

    /** ...to this one. */
    static final double STRONGEST_SHOCK = 0.25;

    final double gamma;

    GasSlopes(double gamma) {
        this.gamma = gamma;
    }

    @Override
    public void predict(LinearCells cells, int count, double step) {
        double[][] dx = cells.slopeX();
        double[][] dy = cells.slopeY();
        double[][] change = cells.change();
        for (int i = 0; i < count; i++) {
            double rho = cells.value()[DENSITY][i];
            double u = cells.value()[U][i];
            double v = cells.value()[V][i];
            double p = cells.value()[PRESSURE][i];
            double volume = 1 / rho;
            double divergence = dx[U][i] + dy[V][i];
            change[DENSITY][i] = -step * (u * dx[DENSITY][i] + v * dy[DENSITY][i] + rho * divergence);
            change[U][i] = -step * (u * dx[U][i] + v * dy[U][i] + volume * dx[PRESSURE][i]);
            change[V][i] = -step * (u * dx[V][i] + v * dy[V][i] + volume * dy[PRESSURE][i]);
            change[PRESSURE][i] = -step * (u * dx[PRESSURE][i] + v * dy[PRESSURE][i] + gamma * p * divergence);
        }
    }

    /**
     * Behind a strong shock, slopes that are each within bounds still set the pressure ringing, the more so on an uneven
     * mesh. They are flattened there (Colella and Woodward 1984).
     */
    @Override
    public void confine(LinearCells cells, int count) {
        for (int i = 0; i < count; i++) {
            double positive = Math.min(positiveShare(cells, DENSITY, i), positiveShare(cells, PRESSURE, i));
            double p = cells.value()[PRESSURE][i];
            double ahead = p * (1 - STRONGEST_SHOCK) - cells.below()[PRESSURE][i];
            double smooth = Math.max(ahead / (p * (STRONG_SHOCK - STRONGEST_SHOCK)), 0);
            boolean expands = cells.slopeX()[U][i] + cells.slopeY()[V][i] > 0;
            cells.share()[i] = expands ? positive : Math.min(positive, smooth);
        }
    }

    private static double positiveShare(LinearCells cells, int variable, int i) {
        double loss = cells.swing()[variable][i] - cells.change()[variable][i];
        return LinearCells.shareWithin(LinearCells.MOST_LOSS * cells.value()[variable][i], loss);
    }

    @Override
    public void squaredScales(double[][] primitive, double[][] scales, int count) {
        for (int i = 0; i < count; i++) {
            double rho = primitive[DENSITY][i];
            double p = primitive[PRESSURE][i];
            scales[DENSITY][i] = rho * rho;
            scales[U][i] = gamma * p / rho;
            scales[V][i] = scales[U][i];
            scales[PRESSURE][i] = p * p;
        }
    }
}
