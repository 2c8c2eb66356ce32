package io.polyflux.scheme.dg;

import io.polyflux.patch.Patch;
import io.polyflux.patch.Window;
import java.util.List;
import java.util.stream.Stream;

/** A patch with DG's tables, one set a block. Its own cells' modes fill {@code length} entries from {@code start}. */
record GalerkinPatch(Patch patch, Window window, List<BlockTables> own, List<BlockTables> rim, int start, int length) {
    /** The longest table of values at points that any block needs. */
    int longestTable() {
        return Stream.concat(own.stream(), rim.stream())
                .mapToInt(tables -> tables.element.toPoints().rows() * tables.block.stride())
                .max()
                .orElseThrow();
    }
}
