package io.polyflux.physics;

/** A view of a conserved state, by the cells' numbers in the mesh. */
@FunctionalInterface
public interface CellAverages {
    double get(int row, int cell);
}
