package io.polyflux.patch;

import io.polyflux.kernel.Batch;

/**
 * A batch of consecutive local cells with the same number of sides. Tables about it have one row per side or face
 * point, {@link #stride} long, so that a vector spans cells.
 *
 * @param first the local index of its first cell
 * @param points the face points of each cell, counter-clockwise from the start of its first side
 * @param own whether the patch advances these cells, or only reads them
 */
public record Block(int first, int count, int sides, int points, int firstSlot, boolean own) {

    public int stride() {
        return Batch.padded(count);
    }

    public int slotCount() {
        return points * stride();
    }

    /** Where the block starts in a table with one slot a side rather than a point. */
    public int firstSideSlot() {
        return firstSlot / (points / sides);
    }

    public int slot(int lane, int point) {
        return firstSlot + point * stride() + lane;
    }
}
