package io.polyflux.physics;

/**
 * A system's work on cells that hold polynomials of any degree. These are in its <em>balanced</em> variables: as many
 * as the primitive ones, linear in the conserved ones so that their averages are known, and constant in a state of rest.
 */
public interface PolynomialKernels {

    void toBalanced(double[][] conserved, double[][] balanced, int count);

    /** Converts balanced states to primitive ones in place. */
    void toPrimitive(double[][] states, int count);

    /** Converts one state. */
    void toConserved(double[] balanced, double[] conserved);

    /** A cell whose first variable is no more than this is empty, and must be in no stencil. */
    double emptiness();

    /**
     * Marks the stencils that hold a cell whose state says nothing about that of their centre, though it is not empty.
     *
     * @param members for each variable a table with one row a member, of {@code length} entries in all
     * @param usable set to 0 for each such stencil
     */
    default void dropDetached(double[][] mean, double[][] members, int length, int count, double[] usable) {}

    /** Whether {@link #dropDetached} could find anything among these balanced states. */
    default boolean mayBeDetached(double[][] balanced, int count) {
        return false;
    }

    /** For each variable, a positive size that makes its variations pure numbers. */
    void scales(double[][] mean, double[][] scales, int count);

    /** Sets the change to the strengths of the waves along the basis's direction, as pure numbers, and back. */
    void characteristics(double[][] mean, WaveBasis basis, int count);

    /**
     * Sets the share of each polynomial that leaves physical states at its points (Zhang and Shu 2010).
     *
     * @param deviation for each variable a table with one row a point: the polynomial's value minus its mean
     */
    void confine(double[][] mean, double[][] deviation, int points, int count, double[] share);

    /**
     * Whether {@link #confine} would surely leave all of a block's polynomials whole, which spares finding their values.
     *
     * @param modes for each variable a table that starts with the means
     * @param peaks by mode, the largest magnitude of its basis function at the points
     */
    default boolean isFarFromTrouble(double[][] modes, double[] peaks, int count) {
        return false;
    }

    /** Does to tables of modes, which start with the means, what the last {@link #confine} did to the deviations. */
    default void reshape(double[][] modes, int rows, int count) {}

    /** Sets the sources of a block's cells, by local index. Rows that it never sets are zero. */
    default void sources(PolynomialCells cells, double[] share, double[][] sources) {}
}
