package io.polyflux.physics;

/** A system's work on conserved states. Arrays hold one row per variable. */
public interface CellKernels {

    /** The two may be the same arrays. */
    void toPrimitive(double[][] conserved, double[][] primitive, int count);

    /** The first state in the range that is not finite or not physical, or {@code to} if there is none. */
    int firstInadmissible(double[][] conserved, int from, int to);

    /** Ends an update of the range, after the sources and the forces. */
    default void settle(double[][] conserved, int from, int to) {}
}
