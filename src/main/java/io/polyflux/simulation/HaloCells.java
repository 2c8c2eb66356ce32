package io.polyflux.simulation;

import io.polyflux.flux.Boundaries;
import io.polyflux.patch.Partition;
import io.polyflux.scheme.Scheme;
import java.util.Arrays;
import java.util.BitSet;

/** Finds the cells of other ranks whose states a method and its boundaries read. */
final class HaloCells {
    private HaloCells() {}

    /** Their positions. */
    static BitSet readBy(Scheme scheme) {
        Partition partition = scheme.discretisation().partition();
        BitSet read = new BitSet();
        if (partition.ranks().isAlone()) {
            return read;
        }
        read.set(0, partition.ownCount());
        for (int patch = 0; patch < partition.patchCount(); patch++) {
            scheme.window(patch).haloPositions().forEach(read::set);
        }
        BitSet byPatches = (BitSet) read.clone();
        Boundaries boundaries = scheme.discretisation().boundaries();
        for (int index = 0; index < boundaries.count(); index++) {
            int[] positions = Arrays.stream(boundaries.tally(index).sides())
                    .map(side -> partition.positionOf(partition.mesh().cellOf(side)))
                    .toArray();
            if (boundaries.condition(index).readsAllItsCells()
                    && Arrays.stream(positions).anyMatch(byPatches::get)) {
                Arrays.stream(positions).forEach(read::set);
            }
        }
        return read;
    }
}
