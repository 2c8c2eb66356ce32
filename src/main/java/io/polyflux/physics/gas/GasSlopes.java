package io.polyflux.physics.gas;

import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.PRESSURE;
import static io.polyflux.physics.gas.Euler.U;
import static io.polyflux.physics.gas.Euler.V;

import io.polyflux.physics.LinearCells;
import io.polyflux.physics.SlopeKernels;

/** An ideal gas's work on linear cells. */
class GasSlopes implements SlopeKernels {
    /** A cell loses its slopes as the least pressure around falls from this fraction of its own... */
    private static final double STRONG_SHOCK = 2.0 / 3;

    /** ...to this one. */
    private static final double STRONGEST_SHOCK = 1.0 / 3;

    /** Gas that closes in across a cell at this Mach number is being compressed. */
    private static final double COMPRESSION = 0.01;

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

    @Override
    public final void confine(LinearCells cells, int count) {
        keepPositive(cells, count);
        double[] pressures = cells.value()[PRESSURE];
        double[] belows = cells.below()[PRESSURE];
        for (int i = 0; i < count; i++) {
            if (belows[i] > (1 - STRONG_SHOCK) * pressures[i]) {
                cells.share()[i] *= shareInShock(cells, i);
            }
        }
    }

    /**
     * Behind a strong shock, slopes that are each within bounds still set the pressure ringing, the more so on an uneven
     * mesh. They are flattened there (Colella and Woodward 1984), but not in an expansion.
     */
    private double shareInShock(LinearCells cells, int i) {
        double p = cells.value()[PRESSURE][i];
        double ahead = 1 - cells.below()[PRESSURE][i] / p;
        double strength = Math.min(1, (STRONG_SHOCK - ahead) / (STRONG_SHOCK - STRONGEST_SHOCK));
        double ux = cells.slopeX()[U][i];
        double uy = cells.slopeY()[U][i];
        double vx = cells.slopeX()[V][i];
        double vy = cells.slopeY()[V][i];
        double swingU = cells.swing()[U][i];
        double swingV = cells.swing()[V][i];
        // The divergence times the cell's radius, which is a swing over its slope, against the speed of sound.
        double spreading = (ux + vy)
                * Math.sqrt((swingU * swingU + swingV * swingV)
                        / (ux * ux + uy * uy + vx * vx + vy * vy + Double.MIN_NORMAL)
                        * (cells.value()[DENSITY][i] / (gamma * p)));
        return 1 - strength * Math.max(0, Math.min(1, -spreading / COMPRESSION));
    }

    void keepPositive(LinearCells cells, int count) {
        for (int i = 0; i < count; i++) {
            cells.share()[i] = Math.min(positiveShare(cells, DENSITY, i), positiveShare(cells, PRESSURE, i));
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
