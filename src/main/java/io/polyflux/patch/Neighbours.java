package io.polyflux.patch;

import io.polyflux.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The pairs of local cells that share a side, for every side of a patch's own cells and of its rim. So two patches see
 * the same neighbours around a face that both solve.
 *
 * @param normals by pair, the x and y of the unit normal from the first cell to the second
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read the arrays in place.
public record Neighbours(Window window, int[] first, int[] second, double[] normals) {
    static Neighbours of(LocalCells cells) {
        Mesh mesh = cells.mesh();
        IntStream.Builder first = IntStream.builder();
        IntStream.Builder second = IntStream.builder();
        List<Side> sides = new ArrayList<>();
        for (int local = 0; local < cells.tracedCount(); local++) {
            int cell = cells.cellAt(local);
            for (int k = 0; k < mesh.sidesOf(cell); k++) {
                int side = mesh.firstSide(cell) + k;
                int twin = mesh.twin(side);
                int other = twin < 0 ? local : cells.indexOf(mesh.cellOf(twin));
                if (other > local) {
                    first.add(side < twin ? local : other);
                    second.add(side < twin ? other : local);
                    sides.add(Side.of(mesh, Math.min(side, twin)));
                }
            }
        }
        double[] normals = new double[2 * sides.size()];
        for (int pair = 0; pair < sides.size(); pair++) {
            normals[2 * pair] = sides.get(pair).normalX();
            normals[2 * pair + 1] = sides.get(pair).normalY();
        }
        return new Neighbours(
                cells.window(), first.build().toArray(), second.build().toArray(), normals);
    }
}
