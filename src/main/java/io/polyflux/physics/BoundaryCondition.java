package io.polyflux.physics;

/** Supplies the state outside the domain; the ordinary Riemann solver then gives the flux. */
public interface BoundaryCondition {

    /**
     * Turns the batch's right states, which arrive as copies of those inside, into the states outside.
     *
     * @param vectors see {@link Equations#vectors}
     */
    void apply(FaceBatch batch, int[] vectors);

    /**
     * Whether the outside state merely repeats the inside one. A polynomial from inside would then feed each incoming
     * wave its own extrapolation, which grows without bound.
     */
    default boolean repeatsInside() {
        return false;
    }

    /** Whether the outside state holds on the face itself, rather than at the mirror image of the inside one. */
    default boolean holdsOnFace() {
        return false;
    }
}
