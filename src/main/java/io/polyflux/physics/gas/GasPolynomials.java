package io.polyflux.physics.gas;

import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.ENERGY;
import static io.polyflux.physics.gas.Euler.U;
import static io.polyflux.physics.gas.Euler.V;

import io.polyflux.kernel.Batch;
import io.polyflux.physics.CellKernels;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.physics.WaveBasis;

/** An ideal gas's work on polynomials. Its balanced variables are the conserved ones. */
class GasPolynomials implements PolynomialKernels {
    /** Density and pressure at a face point keep at least this fraction of their means. */
    static final double KEPT = 0.05;

    final double gamma;
    private final CellKernels cells;

    GasPolynomials(double gamma, CellKernels cells) {
        this.gamma = gamma;
        this.cells = cells;
    }

    @Override
    public void toBalanced(double[][] conserved, double[][] balanced, int count) {
        for (int v = 0; v < balanced.length; v++) {
            System.arraycopy(conserved[v], 0, balanced[v], 0, count);
        }
    }

    @Override
    public void toPrimitive(double[][] states, int count) {
        cells.toPrimitive(states, states, count);
    }

    @Override
    public void toConserved(double[] balanced, double[] conserved) {
        System.arraycopy(balanced, 0, conserved, 0, balanced.length);
    }

    @Override
    public double emptiness() {
        return 0;
    }

    @Override
    public void scales(double[][] mean, double[][] scales, int count) {
        for (int i = 0; i < count; i++) {
            scales[DENSITY][i] = mean[DENSITY][i];
            scales[U][i] = Math.sqrt(mean[DENSITY][i] * mean[ENERGY][i]);
            scales[V][i] = scales[U][i];
            scales[ENERGY][i] = mean[ENERGY][i];
        }
    }

    /** The waves are backward sound, entropy, shear and forward sound (Toro 2009, section 3.2). */
    @Override
    public void characteristics(double[][] mean, WaveBasis basis, int count) {
        for (int i = 0; i < count; i++) {
            double nx = basis.directionX()[i];
            double ny = basis.directionY()[i];
            double rho = mean[DENSITY][i];
            double volume = 1 / rho;
            double mx = mean[U][i];
            double my = mean[V][i];
            double u = mx * volume;
            double v = my * volume;
            double kinetic = (u * u + v * v) / 2;
            double heat = mean[ENERGY][i] * volume - kinetic;
            double c = Math.sqrt(gamma * (gamma - 1) * heat);
            double along = u * nx + v * ny;
            double across = v * nx - u * ny;

            // Sound is half of dp / (rho c^2) plus or minus du / c.
            double perMomentum = volume / c;
            double b = (gamma - 1) * rho * perMomentum * perMomentum / 2;
            double s = perMomentum / 2;
            basis.setLeft(0, i, b * kinetic + s * along, -b * u - s * nx, -b * v - s * ny, b);
            basis.setLeft(1, i, volume - 2 * b * kinetic, 2 * b * u, 2 * b * v, -2 * b);
            basis.setLeft(2, i, -perMomentum * across, -perMomentum * ny, perMomentum * nx, 0);
            basis.setLeft(3, i, b * kinetic - s * along, -b * u + s * nx, -b * v + s * ny, b);

            double z = rho * c;
            double enthalpy = rho * (gamma * heat + kinetic);
            basis.setRight(0, i, rho, mx - z * nx, my - z * ny, enthalpy - z * along);
            basis.setRight(1, i, rho, mx, my, rho * kinetic);
            basis.setRight(2, i, 0, -z * ny, z * nx, z * across);
            basis.setRight(3, i, rho, mx + z * nx, my + z * ny, enthalpy + z * along);
        }
    }

    @Override
    public void confine(double[][] mean, double[][] deviation, int points, int count, double[] share) {
        for (int i = 0; i < count; i++) {
            share[i] = shareOf(i, mean, deviation, points, Batch.padded(count));
        }
    }

    static double shareOf(int i, double[][] mean, double[][] deviation, int points, int stride) {
        double rho = mean[DENSITY][i];
        double mx = mean[U][i];
        double my = mean[V][i];
        double energy = mean[ENERGY][i];
        double internal = internalEnergy(rho, mx, my, energy);
        double least = 1;
        for (int at = i; at < points * stride; at += stride) {
            double loss = -deviation[DENSITY][at];
            double theta = loss > (1 - KEPT) * rho ? (1 - KEPT) * rho / loss : 1;
            double there = internalEnergy(
                    rho - theta * loss,
                    mx + theta * deviation[U][at],
                    my + theta * deviation[V][at],
                    energy + theta * deviation[ENERGY][at]);
            if (there < KEPT * internal) {
                // Internal energy is concave, so it stays above the chord.
                theta *= (1 - KEPT) * internal / (internal - there);
            }
            least = theta < least ? theta : least;
        }
        return least;
    }

    private static double internalEnergy(double rho, double mx, double my, double energy) {
        return energy - (mx * mx + my * my) / (2 * rho);
    }
}
