package io.polyflux.patch;

import java.util.Arrays;

/**
 * The patches of the whole mesh, and which rank has each.
 *
 * @param starts each patch's first position in the whole, and then the number of cells
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed once made.
public record Deal(int[] starts, int[] owners) {
    public int ownerOf(int wholePosition) {
        return owners[patchAt(starts, wholePosition)];
    }

    static int patchAt(int[] starts, int position) {
        int found = Arrays.binarySearch(starts, position);
        return found >= 0 ? found : -found - 2;
    }
}
