package io.polyflux.physics.systems;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Small disturbances of a uniform flow (u, v) of the given density and speed of sound. */
public record LinearisedEuler(double density, double sound, double u, double v) implements LinearSystem {
    private static final int DENSITY = 0;
    private static final int U = 1;
    private static final int V = 2;
    private static final int PRESSURE = 3;

    @Override
    public String name() {
        return "linearised-euler";
    }

    @Override
    public List<String> variables() {
        return List.of("density", "u", "v", "pressure");
    }

    @Override
    public Map<String, Integer> vectors() {
        return Map.of("velocity", U);
    }

    @Override
    public void flux(double[] q, double nx, double ny, double[] flux) {
        double flow = u * nx + v * ny;
        double mass = density * (q[U] * nx + q[V] * ny);
        double push = q[PRESSURE] / density;
        flux[DENSITY] = flow * q[DENSITY] + mass;
        flux[U] = flow * q[U] + push * nx;
        flux[V] = flow * q[V] + push * ny;
        flux[PRESSURE] = flow * q[PRESSURE] + sound * sound * mass;
    }

    @Override
    public double fastestWave(double[] q, double nx, double ny) {
        return u * nx + v * ny + sound;
    }

    /** Sound going back, entropy, shear, and sound going forward. */
    @Override
    public void waves(double[] q, double nx, double ny, double[] speeds, double[][] eigenvectors) {
        Arrays.fill(speeds, u * nx + v * ny);
        for (int sense = -1; sense <= 1; sense += 2) {
            int wave = sense < 0 ? 0 : 3;
            speeds[wave] += sense * sound;
            eigenvectors[wave][DENSITY] = density;
            eigenvectors[wave][U] = sense * sound * nx;
            eigenvectors[wave][V] = sense * sound * ny;
            eigenvectors[wave][PRESSURE] = density * sound * sound;
        }
        eigenvectors[1][DENSITY] = 1;
        eigenvectors[2][U] = -ny;
        eigenvectors[2][V] = nx;
    }
}
