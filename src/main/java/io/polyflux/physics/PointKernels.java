package io.polyflux.physics;

/**
 * The terms of {@code q_t + div F + B . grad q = S} at points inside cells, in the mesh's axes. States have one row a
 * primitive variable and results one row an unknown, all of any length. Each thread needs its own.
 *
 * <p>A system that has a product or a source has the same primitive, balanced and conserved variables: the unknowns,
 * then {@link Equations#coefficientCount} fixed ones. Water's bed and friction are {@link DataCoupling} and {@link
 * Forces} instead.
 */
public interface PointKernels {
    void fluxes(double[][] primitive, double[][] fluxX, double[][] fluxY, int count);

    default boolean hasProduct() {
        return false;
    }

    /** Sets {@code rates} to minus {@code B . grad q}, from the gradients of all the variables. */
    default void product(double[][] primitive, double[][] alongX, double[][] alongY, double[][] rates, int count) {}

    /** If so, {@link Equations#forces} applies that same source, implicitly where it is stiff. */
    default boolean hasSource() {
        return false;
    }

    /** Sets {@code rates} to {@code S}. */
    default void source(double[][] primitive, double time, double[][] rates, int count) {}

    /** Sets {@code rates} to {@code S} for one state. */
    default void source(double[] primitive, double time, double[] rates) {}

    /** Whether the source may depend on the time itself. */
    default boolean sourceMayFollowTime() {
        return false;
    }

    /** The longest step that follows what the source makes grow at a state. It may be infinite if that is beyond the plan. */
    default double growthStep(double[] primitive, double time, double planned) {
        return Double.POSITIVE_INFINITY;
    }

    /** How much of the source at a state may be taken explicitly in a step: 1, falling towards 0 as it gets stiff. */
    default double explicitShare(double[] primitive, double time, double step) {
        return 1;
    }
}
