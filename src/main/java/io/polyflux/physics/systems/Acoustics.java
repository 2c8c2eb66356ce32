package io.polyflux.physics.systems;

import java.util.List;
import java.util.Map;

/** Sound in a medium at rest, of the given density and speed of sound. */
public record Acoustics(double density, double sound) implements LinearSystem {
    private static final int PRESSURE = 0;
    private static final int U = 1;
    private static final int V = 2;

    @Override
    public String name() {
        return "acoustics";
    }

    @Override
    public List<String> variables() {
        return List.of("pressure", "u", "v");
    }

    @Override
    public Map<String, Integer> vectors() {
        return Map.of("velocity", U);
    }

    @Override
    public void flux(double[] q, double nx, double ny, double[] flux) {
        double push = q[PRESSURE] / density;
        flux[PRESSURE] = density * sound * sound * (q[U] * nx + q[V] * ny);
        flux[U] = push * nx;
        flux[V] = push * ny;
    }

    @Override
    public double fastestWave(double[] q, double nx, double ny) {
        return sound;
    }

    /** Sound going back, shear, and sound going forward. */
    @Override
    public void waves(double[] q, double nx, double ny, double[] speeds, double[][] eigenvectors) {
        for (int wave = 0; wave < 3; wave++) {
            int sense = wave - 1;
            speeds[wave] = sense * sound;
            eigenvectors[wave][PRESSURE] = sense * density * sound;
            eigenvectors[wave][U] = sense == 0 ? -ny : nx;
            eigenvectors[wave][V] = sense == 0 ? nx : ny;
        }
    }
}
