package io.polyflux.mesh;

import java.util.Optional;

/**
 * What a part of a mesh knows of the whole.
 *
 * @param wholeCells the number that each cell has there, ascending
 * @param bends those of the whole, if it has curved cells: a part could not work them out near its edge
 */
@SuppressWarnings("ArrayRecordComponent") // There may be millions of cells.
record Cutout(int[] wholeCells, int wholeCellCount, double extent, Optional<Bends> bends) {
    /** The twin of a side whose neighbour is not in the part. */
    static final int BEYOND = -2;
}
