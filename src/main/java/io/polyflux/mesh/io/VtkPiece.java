package io.polyflux.mesh.io;

import java.util.List;

/**
 * One piece of a VTK data set, whichever kind of file it came from.
 *
 * @param points of 2 or 3 components
 */
record VtkPiece(Array points, VtkCells cells, List<Array> pointData, List<Array> cellData) {
    /** Its position is its place in the file, for messages. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Array(String name, int components, double[] values, long position) {
        int count() {
            return values.length / components;
        }
    }
}
