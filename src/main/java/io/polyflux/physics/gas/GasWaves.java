package io.polyflux.physics.gas;

import static io.polyflux.physics.gas.Euler.DENSITY;
import static io.polyflux.physics.gas.Euler.ENERGY;
import static io.polyflux.physics.gas.Euler.U;
import static io.polyflux.physics.gas.Euler.V;

import io.polyflux.physics.Eigenstructure;
import io.polyflux.physics.PointFlux;
import io.polyflux.physics.RoeAverage;

/** An ideal gas at one point of a face. Its waves are sound going left, entropy, shear, and sound going right. */
record GasWaves(double gamma) implements PointFlux, Eigenstructure, RoeAverage {

    private double pressure(double[] q) {
        return (gamma - 1) * (q[ENERGY] - (q[U] * q[U] + q[V] * q[V]) / (2 * q[DENSITY]));
    }

    private double soundSpeed(double[] q) {
        return Math.sqrt(gamma * pressure(q) / q[DENSITY]);
    }

    @Override
    public void flux(double[] state, double nx, double ny, double[] flux) {
        double u = state[U] / state[DENSITY];
        double p = pressure(state);
        set(flux, state[U], state[U] * u + p, state[V] * u, (state[ENERGY] + p) * u);
    }

    @Override
    public void eigenvalues(double[] state, double nx, double ny, double[] speeds) {
        double u = state[U] / state[DENSITY];
        double c = soundSpeed(state);
        set(speeds, u - c, u, u, u + c);
    }

    @Override
    public void eigenvectors(double[] state, double nx, double ny, double[][] right, double[][] left) {
        double u = state[U] / state[DENSITY];
        double v = state[V] / state[DENSITY];
        double c = soundSpeed(state);
        double kinetic = (u * u + v * v) / 2;
        double enthalpy = c * c / (gamma - 1) + kinetic;
        set(right[DENSITY], 1, 1, 0, 1);
        set(right[U], u - c, u, 0, u + c);
        set(right[V], v, v, 1, v);
        set(right[ENERGY], enthalpy - u * c, kinetic, v, enthalpy + u * c);

        double b = (gamma - 1) / (2 * c * c);
        double a = 1 / (2 * c);
        set(left[0], b * kinetic + a * u, -b * u - a, -b * v, b);
        set(left[1], 1 - 2 * b * kinetic, 2 * b * u, 2 * b * v, -2 * b);
        set(left[2], -v, 0, 1, 0);
        set(left[3], b * kinetic - a * u, -b * u + a, -b * v, b);
    }

    @Override
    public boolean linearlyDegenerate(int wave) {
        return wave == 1 || wave == 2;
    }

    @Override
    public boolean homogeneous() {
        return true;
    }

    /** Velocity and enthalpy are averaged with the roots of the densities as weights. */
    @Override
    public void average(double[] left, double[] right, double nx, double ny, double[] mean) {
        double rootL = Math.sqrt(left[DENSITY]);
        double rootR = Math.sqrt(right[DENSITY]);
        double weightL = 1 / (rootL * (rootL + rootR));
        double weightR = 1 / (rootR * (rootL + rootR));
        double u = weightL * left[U] + weightR * right[U];
        double v = weightL * left[V] + weightR * right[V];
        double enthalpy = weightL * (left[ENERGY] + pressure(left)) + weightR * (right[ENERGY] + pressure(right));
        double rho = rootL * rootR;
        set(mean, rho, rho * u, rho * v, rho * (enthalpy + (gamma - 1) * (u * u + v * v) / 2) / gamma);
    }

    private static void set(double[] row, double a, double b, double c, double d) {
        row[0] = a;
        row[1] = b;
        row[2] = c;
        row[3] = d;
    }
}
