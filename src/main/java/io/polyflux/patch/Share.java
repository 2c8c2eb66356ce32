package io.polyflux.patch;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.PartCutter;
import io.polyflux.parallel.Ranks;
import io.polyflux.parallel.Unpacker;

/**
 * What a rank is dealt: the part of the mesh that holds its patches and their surroundings.
 *
 * @param wholePositions by the part's cell, its position in the whole
 */
@SuppressWarnings("ArrayRecordComponent") // There may be millions of cells.
public record Share(Ranks ranks, Mesh mesh, int[] wholePositions, Deal deal) {
    /** Reads what {@link Dealer#shareOf} wrote. */
    public static Share unpack(Ranks ranks, byte[] message) {
        Unpacker from = new Unpacker(message);
        return new Share(ranks, PartCutter.unpack(from), from.integers(), new Deal(from.integers(), from.integers()));
    }
}
