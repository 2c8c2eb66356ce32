package io.polyflux.patch;

import io.polyflux.mesh.Mesh;
import java.util.stream.IntStream;

/**
 * The pairs of local cells that share a side, for every side of a patch's own cells and of its rim. So two patches see
 * the same neighbours around a face that both solve.
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read the arrays in place.
public record Neighbours(Window window, int[] first, int[] second) {
    static Neighbours of(LocalCells cells) {
        Mesh mesh = cells.mesh();
        IntStream.Builder first = IntStream.builder();
        IntStream.Builder second = IntStream.builder();
        for (int local = 0; local < cells.tracedCount(); local++) {
            int cell = cells.cellAt(local);
            for (int k = 0; k < mesh.sidesOf(cell); k++) {
                int twin = mesh.twin(mesh.firstSide(cell) + k);
                int other = twin < 0 ? local : cells.indexOf(mesh.cellOf(twin));
                if (other > local) {
                    first.add(local);
                    second.add(other);
                }
            }
        }
        return new Neighbours(
                cells.window(), first.build().toArray(), second.build().toArray());
    }
}
