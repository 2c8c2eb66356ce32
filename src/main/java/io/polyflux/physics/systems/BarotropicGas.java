package io.polyflux.physics.systems;

import io.polyflux.physics.model.Classical;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A gas whose pressure follows from its density. Its unknowns are the density, and that times each other variable. */
abstract class BarotropicGas implements Classical {
    static final int DENSITY = 0;
    private static final int U = 1;
    private static final int V = 2;

    abstract double pressure(double density);

    abstract double sound(double density);

    /** The density at which the square of the speed of sound is the jump in the pressure over that in the density. */
    abstract double roeDensity(double a, double b);

    @Override
    public Map<String, Integer> vectors() {
        return Map.of("velocity", U);
    }

    @Override
    public Map<String, ToDoubleFunction<double[]>> derived() {
        return Map.of("pressure", q -> pressure(q[DENSITY]));
    }

    @Override
    public boolean admits(double[] q) {
        return q[DENSITY] > 0;
    }

    private static double flow(double[] q, double nx, double ny) {
        return (q[U] * nx + q[V] * ny) / q[DENSITY];
    }

    @Override
    public void flux(double[] q, double nx, double ny, double[] flux) {
        double flow = flow(q, nx, ny);
        double pressure = pressure(q[DENSITY]);
        for (int v = 0; v < flux.length; v++) {
            flux[v] = flow * q[v];
        }
        flux[U] += pressure * nx;
        flux[V] += pressure * ny;
    }

    @Override
    public double fastestWave(double[] q, double nx, double ny) {
        return flow(q, nx, ny) + sound(q[DENSITY]);
    }

    /** Sound going back, sound going forward, shear, and a contact for each thing that the gas carries. */
    @Override
    public void waves(double[] q, double nx, double ny, double[] speeds, double[][] eigenvectors) {
        Arrays.fill(speeds, flow(q, nx, ny));
        double sound = sound(q[DENSITY]);
        for (int wave = 0; wave < 2; wave++) {
            double relative = (2 * wave - 1) * sound;
            speeds[wave] += relative;
            for (int v = 0; v < speeds.length; v++) {
                eigenvectors[wave][v] = q[v] / q[DENSITY];
            }
            eigenvectors[wave][U] += relative * nx;
            eigenvectors[wave][V] += relative * ny;
        }
        eigenvectors[V][U] = -ny;
        eigenvectors[V][V] = nx;
        for (int v = V + 1; v < speeds.length; v++) {
            eigenvectors[v][v] = 1;
        }
    }

    @Override
    public boolean linearlyDegenerate(int wave) {
        return wave >= V;
    }

    @Override
    public void roeAverage(double[] a, double[] b, double[] average) {
        double rootA = Math.sqrt(a[DENSITY]);
        double rootB = Math.sqrt(b[DENSITY]);
        average[DENSITY] = roeDensity(a[DENSITY], b[DENSITY]);
        for (int v = U; v < average.length; v++) {
            average[v] = average[DENSITY] * (a[v] / rootA + b[v] / rootB) / (rootA + rootB);
        }
    }

    @Override
    public void toUnknowns(double[] q) {
        for (int v = U; v < q.length; v++) {
            q[v] *= q[DENSITY];
        }
    }

    @Override
    public void toVariables(double[] q) {
        for (int v = U; v < q.length; v++) {
            q[v] /= q[DENSITY];
        }
    }
}
