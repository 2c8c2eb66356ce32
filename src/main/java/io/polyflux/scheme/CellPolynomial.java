package io.polyflux.scheme;

/** The solution inside one cell. */
@FunctionalInterface
public interface CellPolynomial {

    /** The conserved state at an offset from the centroid. */
    void conservedAt(double offsetX, double offsetY, double[] conserved);

    /** Receives polynomials, each valid only during the call. */
    @FunctionalInterface
    interface Visitor {
        void visit(int position, CellPolynomial polynomial);
    }
}
