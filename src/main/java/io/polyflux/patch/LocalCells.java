package io.polyflux.patch;

import io.polyflux.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Numbers the cells that a patch reads, during set-up: its own cells, then its rim (the cells across its outer faces),
 * then whichever others a method asks for.
 */
public final class LocalCells {
    private final Partition partition;
    private final int start;
    private final int ownCount;
    private final int tracedCount;
    private final List<Integer> haloCells = new ArrayList<>();
    private final Map<Integer, Integer> haloIndices = new HashMap<>();

    public LocalCells(Partition partition, int patch) {
        this.partition = partition;
        start = partition.start(patch);
        ownCount = partition.end(patch) - start;
        for (int cell : rim(partition, patch)) {
            indexOf(cell);
        }
        tracedCount = count();
    }

    static int[] rim(Partition partition, int patch) {
        Mesh mesh = partition.mesh();
        int start = partition.start(patch);
        int end = partition.end(patch);
        Set<Integer> rim = new LinkedHashSet<>();
        for (int position = start; position < end; position++) {
            int cell = partition.cellAt(position);
            for (int k = 0; k < mesh.sidesOf(cell); k++) {
                int twin = mesh.across(mesh.firstSide(cell) + k);
                int across = twin < 0 ? position : partition.positionOf(mesh.cellOf(twin));
                if (across < start || across >= end) {
                    rim.add(mesh.cellOf(twin));
                }
            }
        }
        int[] cells = rim.stream().mapToInt(Integer::intValue).toArray();
        Partition.sortBySides(mesh, cells, 0, cells.length);
        return cells;
    }

    public Mesh mesh() {
        return partition.mesh();
    }

    public int ownCount() {
        return ownCount;
    }

    /** The own and rim cells: those whose values at face points the patch needs. */
    public int tracedCount() {
        return tracedCount;
    }

    public int count() {
        return ownCount + haloCells.size();
    }

    /** The cell's local index. A cell that has none yet joins the halo. */
    public int indexOf(int cell) {
        int own = partition.positionOf(cell) - start;
        if (own >= 0 && own < ownCount) {
            return own;
        }
        Integer known = haloIndices.putIfAbsent(cell, count());
        if (known != null) {
            return known;
        }
        haloCells.add(cell);
        return count() - 1;
    }

    public int cellAt(int local) {
        return local < ownCount ? partition.cellAt(start + local) : haloCells.get(local - ownCount);
    }

    /** Where the cells numbered so far are found in the state. */
    public Window window() {
        int[] halo = new int[haloCells.size()];
        Arrays.setAll(halo, i -> partition.positionOf(haloCells.get(i)));
        return new Window(start, ownCount, halo);
    }
}
