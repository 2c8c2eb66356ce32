package io.polyflux.scheme.dg;

import io.polyflux.patch.Block;
import io.polyflux.patch.Partition;
import io.polyflux.patch.Patch;
import java.util.List;

/**
 * Where the modes lie in a state. After its averages, the state has one row for each balanced variable, and that row is
 * the tables of all blocks, end to end. The first mode repeats the average, so that each table is whole.
 */
final class ModeLayout {
    private final int[] patchStarts;
    private final int[] firstMode;
    private final short[] strides;
    private final int rowLength;

    ModeLayout(Partition partition, List<Patch> patches, int modes) {
        patchStarts = new int[patches.size() + 1];
        firstMode = new int[partition.mesh().cellCount()];
        strides = new short[firstMode.length];
        int start = 0;
        for (int patch = 0; patch < patches.size(); patch++) {
            for (Block block : patches.get(patch).blocks()) {
                for (int lane = 0; lane < block.count() && block.own(); lane++) {
                    int cell = partition.cellAt(partition.start(patch) + block.first() + lane);
                    firstMode[cell] = start + lane;
                    strides[cell] = (short) block.stride();
                }
                start = Math.addExact(start, block.own() ? modes * block.stride() : 0);
            }
            patchStarts[patch + 1] = start;
        }
        // Other ranks' cells are only gathered from, so they need no blocks.
        for (int position = partition.ownCount(); position < firstMode.length; position++) {
            firstMode[partition.cellAt(position)] = start;
            strides[partition.cellAt(position)] = 1;
            start = Math.addExact(start, modes);
        }
        rowLength = start;
    }

    int rowLength() {
        return rowLength;
    }

    /** The start of a patch's tables; for the number of patches, the end of the last. */
    int start(int patch) {
        return patchStarts[patch];
    }

    int index(int cell, int mode) {
        return firstMode[cell] + mode * strides[cell];
    }
}
