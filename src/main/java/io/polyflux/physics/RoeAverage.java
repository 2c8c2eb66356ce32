package io.polyflux.physics;

/**
 * The state at which A (right - left) is the jump in the flux plus the non-conservative product along the straight path
 * (Roe 1981). A single law needs none: its secant serves. See {@link PointFlux} for the conventions.
 */
@FunctionalInterface
public interface RoeAverage {

    /** Sets the unknowns of {@code mean}, whose fixed data arrive as the mean of the two sides'. */
    void average(double[] left, double[] right, double nx, double ny, double[] mean);
}
