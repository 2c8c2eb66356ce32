package io.polyflux.physics;

/** Bounds the velocities of the waves along a normal from above. See {@link PointFlux} for the conventions. */
@FunctionalInterface
public interface FastestWave {

    double along(double[] state, double nx, double ny);

    /** The largest eigenvalue. */
    static FastestWave of(Eigenstructure waves, int unknowns) {
        double[] speeds = new double[unknowns];
        return (state, nx, ny) -> {
            waves.eigenvalues(state, nx, ny, speeds);
            double fastest = speeds[0];
            for (double speed : speeds) {
                fastest = Math.max(fastest, speed);
            }
            return fastest;
        };
    }
}
