package io.polyflux.physics;

import io.polyflux.mesh.Mesh;

/** Supplies the state outside the domain, from which the ordinary Riemann solver gives the flux, or that on the face. */
public interface BoundaryCondition {
    /** How many rings of neighbours a condition may read at its {@link #start}. */
    int RINGS = 2;

    /**
     * Turns the batch's right states, which arrive as copies of those inside, into the states outside.
     *
     * @param vectors see {@link Equations#vectors}
     */
    void apply(FaceBatch batch, int[] vectors);

    /** The condition as one run uses it on these sides; a copy, if it keeps anything about them. */
    default BoundaryCondition on(Mesh mesh, int[] sides) {
        return this;
    }

    /**
     * Shows a condition that {@link #repeatsInside} the case's initial state. A resumed run starts from that too, so what
     * is remembered of it needs no place in a checkpoint.
     */
    default void start(CellAverages state) {}

    /**
     * Sees the whole state before each attempt at a step, on one thread. This is the place for sums over the boundary,
     * which no patch could make. The first call has {@code from == to}.
     */
    default void beginStep(CellAverages state, double from, double to) {}

    /** Whether {@link #beginStep} reads the cells on its sides. A rank that has one of them then keeps up with all. */
    default boolean readsAllItsCells() {
        return false;
    }

    /** Whether the right state is the solution on the face, whose physical flux needs no Riemann solver. */
    default boolean imposesFlux() {
        return false;
    }

    /** Whether the right states arrive as those across a cut in the mesh. Such a condition holds on the face. */
    default boolean readsAcross() {
        return false;
    }

    /**
     * Whether the outside state follows the inside one. A polynomial from inside would then feed each incoming wave its
     * own extrapolation, which grows without bound.
     */
    default boolean repeatsInside() {
        return false;
    }

    /** Whether it is meant only to let the flow out, and has no data for what comes in. */
    default boolean isOutlet() {
        return repeatsInside();
    }

    /** Whether the outside state holds on the face itself, rather than at the mirror image of the inside one. */
    default boolean holdsOnFace() {
        return false;
    }
}
