package io.polyflux.physics;

/**
 * The waves of A = dF/dq + B along a normal, where q are the unknowns alone and B is the matrix of the non-conservative
 * product, if any. Waves keep their order from state to state. See {@link PointFlux} for the conventions.
 */
public interface Eigenstructure {

    /** Sets the eigenvalues, one for each unknown. */
    void eigenvalues(double[] state, double nx, double ny, double[] speeds);

    /**
     * Sets the eigenvectors.
     *
     * @param right entry [unknown][wave]
     * @param left entry [wave][unknown] of its inverse
     */
    void eigenvectors(double[] state, double nx, double ny, double[][] right, double[][] left);

    /** Whether the wave's speed is constant along its eigenvector, as that of a contact or a shear wave is. */
    boolean linearlyDegenerate(int wave);

    /** Whether the flux is A q, as it is if it doubles with the state. */
    default boolean homogeneous() {
        return false;
    }
}
