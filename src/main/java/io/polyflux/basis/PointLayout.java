package io.polyflux.basis;

/** A way to place quadrature points in a cell. */
interface PointLayout {
    /** Adds the points of the cell that {@code points} has been started on. */
    void place(CellPoints points);
}
