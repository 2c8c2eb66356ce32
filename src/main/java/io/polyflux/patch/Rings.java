package io.polyflux.patch;

import io.polyflux.mesh.Mesh;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Widens a set of cells by their neighbours, across periodic sides and cuts too. */
public final class Rings {
    private Rings() {}

    public static void grow(Mesh mesh, BitSet cells, int rings) {
        int[] front = cells.stream().toArray();
        for (int ring = 0; ring < rings; ring++) {
            IntStream.Builder next = IntStream.builder();
            for (int cell : front) {
                for (int k = 0; k < mesh.sidesOf(cell); k++) {
                    int twin = mesh.across(mesh.firstSide(cell) + k);
                    if (twin >= 0 && !cells.get(mesh.cellOf(twin))) {
                        cells.set(mesh.cellOf(twin));
                        next.add(mesh.cellOf(twin));
                    }
                }
            }
            front = next.build().toArray();
        }
    }
}
