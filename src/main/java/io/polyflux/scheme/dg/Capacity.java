package io.polyflux.scheme.dg;

import io.polyflux.kernel.Batch;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The scratch space that the largest patch needs.
 *
 * @param modes the entries of its own cells' tables of modes
 * @param table the entries of one block's values at points
 */
record Capacity(int cells, int slots, int modes, int table) {
    static Capacity of(List<GalerkinPatch> sites) {
        return new Capacity(
                most(sites, site -> site.window().ownCount() + Batch.LANES),
                most(sites, site -> site.patch().slotCount()),
                most(sites, GalerkinPatch::length),
                most(sites, GalerkinPatch::longestTable));
    }

    private static int most(List<GalerkinPatch> sites, ToIntFunction<GalerkinPatch> size) {
        return sites.stream().mapToInt(size).max().orElseThrow();
    }
}
