package io.polyflux.physics;

/** A system's work on conserved states. Arrays hold one row per variable. */
public interface CellKernels {

    /** The two may be the same arrays. */
    void toPrimitive(double[][] conserved, double[][] primitive, int count);

    /** The first state in the range that is not finite or not physical, or {@code to} if there is none. */
    int firstInadmissible(double[][] conserved, int from, int to);

    /** Completes an update of the range with whatever acts on each cell alone over a time {@code step}. */
    default void settle(double[][] conserved, int from, int to, double step) {}
}
