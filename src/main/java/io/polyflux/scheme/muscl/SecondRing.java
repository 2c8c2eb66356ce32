package io.polyflux.scheme.muscl;

import io.polyflux.kernel.Batch;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Block;
import io.polyflux.patch.LocalCells;
import java.util.stream.IntStream;

/**
 * How far one variable reaches above and below each cell of a block, among its neighbours' neighbours. A distorted
 * cell's faces may pass the values next door, as linear data do, but not these: so they make no new extremum.
 */
@SuppressWarnings("ArrayRecordComponent") // Scratch space that kernels read in place.
record SecondRing(double[] above, double[] below) {

    /** For a cell with no leeway to use. */
    static final int[] NONE = {};

    SecondRing() {
        this(new double[Batch.SIZE], new double[Batch.SIZE]);
    }

    /** The local indices of the ring around one of the mesh's cells. */
    static int[] around(int cell, LocalCells cells) {
        Mesh mesh = cells.mesh();
        return nextTo(cell, mesh)
                .flatMap(neighbour -> nextTo(neighbour, mesh))
                .filter(other -> other != cell)
                .distinct()
                .map(cells::indexOf)
                .toArray();
    }

    private static IntStream nextTo(int cell, Mesh mesh) {
        return IntStream.range(0, mesh.sidesOf(cell))
                .map(k -> mesh.twin(mesh.firstSide(cell) + k))
                .filter(twin -> twin >= 0)
                .map(mesh::cellOf);
    }

    /** Measures variable {@code v}; in each cell's own frame if it is a component of one of the vectors. */
    void measure(double[][] primitive, int v, int[] vectors, Block block, Stencils stencils) {
        int partner = v;
        for (int first : vectors) {
            partner = v == first ? v + 1 : v == first + 1 ? first : partner;
        }
        double[] own = primitive[v];
        double[] other = primitive[partner];
        for (int i = 0; i < block.count(); i++) {
            int cell = block.first() + i;
            double cos = partner == v ? 1 : stencils.cos()[i];
            double sin = (partner - v) * stencils.sin()[i];
            above[i] = 0;
            below[i] = 0;
            for (int member : stencils.secondRing()[i]) {
                double difference = cos * (own[member] - own[cell]) + sin * (other[member] - other[cell]);
                above[i] = Math.max(above[i], difference);
                below[i] = Math.max(below[i], -difference);
            }
        }
    }
}
