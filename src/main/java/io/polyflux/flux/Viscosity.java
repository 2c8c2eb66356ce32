package io.polyflux.flux;

/**
 * A numerical flux, one face at a time, in the form F = (f(left) + f(right) - D) / 2. Along a path, the fluctuations
 * are then (Z - D) / 2 to the left and (Z + D) / 2 to the right, with Z the {@link PointFace#imbalance}.
 */
@FunctionalInterface
interface Viscosity {

    /** Adds D to {@code damping}. */
    void add(PointFace face, double[] damping);

    /** A bound on the speeds at which this flux spreads a jump. */
    default double reach(PointFace face) {
        return face.signal;
    }
}
