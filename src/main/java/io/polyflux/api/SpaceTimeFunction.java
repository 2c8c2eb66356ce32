package io.polyflux.api;

/** A number at each place and time. Several threads may ask for it at once. */
@FunctionalInterface
public interface SpaceTimeFunction {
    /**
     * Evaluates the function.
     *
     * @param x in the mesh's coordinates
     * @param y in the mesh's coordinates
     * @param t the time
     * @return a finite number
     */
    double at(double x, double y, double t);
}
