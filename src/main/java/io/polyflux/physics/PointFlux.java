package io.polyflux.physics;

/**
 * A system's physical flux, one state at a time.
 *
 * <p>This and its siblings ({@link Eigenstructure}, {@link RoeAverage}, {@link NonConservativeProduct}) share their
 * conventions. A state is conserved: the unknowns and then the fixed data, as {@link Equations#toConserved} gives them.
 * Its {@link Equations#vectors vectors} are in the face's frame, so a rotationally invariant system ignores the unit
 * normal (nx, ny). A call allocates nothing and sets every entry of its results. Each thread has its own instance.
 */
@FunctionalInterface
public interface PointFlux {

    /** Sets the flux of each unknown along the normal. */
    void flux(double[] state, double nx, double ny, double[] flux);
}
