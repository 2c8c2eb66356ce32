package io.polyflux.report;

import io.polyflux.basis.Lattice;
import io.polyflux.mesh.io.FrameFile;
import io.polyflux.picture.Polygons;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A frame as straight-sided polygons. A Lagrange cell becomes the triangles between its points.
 *
 * @param cellOf the frame's cell that each polygon is part of
 */
@SuppressWarnings("ArrayRecordComponent") // There may be millions of cells.
record FrameShapes(Polygons polygons, int[] cellOf) {
    private record LatticeKey(int corners, int points) {}

    static FrameShapes of(FrameFile frame) {
        FrameFile.Geometry cells = frame.geometry();
        if (!frame.isPolynomial()) {
            return new FrameShapes(
                    new Polygons(cells.x(), cells.y(), cells.starts(), cells.nodes()),
                    IntStream.range(0, frame.cellCount()).toArray());
        }
        Map<LatticeKey, int[]> known = new HashMap<>();
        IntStream.Builder nodes = IntStream.builder();
        IntStream.Builder owners = IntStream.builder();
        for (int cell = 0; cell < cells.corners().length; cell++) {
            int first = cells.starts()[cell];
            int[] triangles = known.computeIfAbsent(
                    new LatticeKey(cells.corners()[cell], cells.starts()[cell + 1] - first), FrameShapes::triangles);
            for (int k = 0; k < triangles.length; k++) {
                nodes.add(cells.nodes()[first + triangles[k]]);
                if (k % 3 == 0) {
                    owners.add(cell);
                }
            }
        }
        int[] cellOf = owners.build().toArray();
        int[] starts = IntStream.rangeClosed(0, cellOf.length)
                .map(triangle -> 3 * triangle)
                .toArray();
        return new FrameShapes(
                new Polygons(cells.x(), cells.y(), starts, nodes.build().toArray()), cellOf);
    }

    /** Three of the cell's points for each triangle. */
    private static int[] triangles(LatticeKey key) {
        boolean triangular = key.corners == 3;
        int order = (int) (triangular ? (Math.sqrt(8.0 * key.points + 1) - 3) / 2 : Math.sqrt(key.points) - 1);
        List<Lattice.Node> lattice = Lattice.of(key.corners, order);
        int[][] at = new int[order + 1][order + 1];
        for (int k = 0; k < lattice.size(); k++) {
            at[(int) Math.round(order * lattice.get(k).u())][
                    (int) Math.round(order * lattice.get(k).v())] = k;
        }
        IntStream.Builder points = IntStream.builder();
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < (triangular ? order - i : order); j++) {
                points.add(at[i][j]).add(at[i + 1][j]).add(at[i][j + 1]);
                if (!triangular || i + j + 1 < order) {
                    points.add(at[i + 1][j]).add(at[i + 1][j + 1]).add(at[i][j + 1]);
                }
            }
        }
        return points.build().toArray();
    }
}
