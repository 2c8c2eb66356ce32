package io.polyflux.physics;

/** The matrix B of q_t + F(q)_n + B(q) q_n = 0 along a normal. See {@link PointFlux} for the conventions. */
@FunctionalInterface
public interface NonConservativeProduct {

    /** Sets entry [unknown][k], where k runs over a whole state: the unknowns and then the fixed data. */
    void matrix(double[] state, double nx, double ny, double[][] matrix);
}
