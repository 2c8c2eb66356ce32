package io.polyflux.patch;

import java.util.List;

/**
 * A batch of face points, all inside the domain or all on one boundary. The arrays of doubles are padded.
 *
 * @param boundary the index of the boundary, or {@link #INTERIOR}
 * @param left where the state behind the normal is found
 * @param right where the state ahead of the normal is found
 * @param length the share of the face's length that the point stands for
 * @param cellSize of the smaller cell beside each point; empty unless the flux needs it
 * @param places where the points are; kept on boundaries only
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read the arrays in place.
public record Faces(
        int boundary,
        int[] left,
        int[] right,
        double[] normalX,
        double[] normalY,
        double[] length,
        double[] cellSize,
        List<Place> places) {

    public static final int INTERIOR = -1;

    /** A point on the edge of a cell, in the mesh file's coordinates. */
    public record Place(int cell, int side, double x, double y) {}

    public int count() {
        return left.length;
    }
}
