package io.polyflux.mesh;

import io.polyflux.error.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/** Cuts strongly non-convex cells along diagonals, until every piece is a star round its {@link Outline#hub}. */
record StarPieces(Mesh mesh) {

    /** A cut between two corners, given by their positions in the polygon. */
    private record Diagonal(int from, int to) {
        List<int[]> halves(int[] corners) {
            int[] rest = IntStream.rangeClosed(to, corners.length + from)
                    .map(i -> corners[i % corners.length])
                    .toArray();
            return List.of(Arrays.copyOfRange(corners, from, to + 1), rest);
        }
    }

    private record Cut(List<int[]> halves, boolean opensReflexCorner, double smallerSize) {}

    /** The same mesh, if no cell needs cutting. */
    static Mesh of(Mesh mesh) {
        StarPieces pieces = new StarPieces(mesh);
        if (IntStream.range(0, mesh.cellCount()).allMatch(cell -> pieces.isStar(mesh.corners(cell)))) {
            return mesh;
        }
        DerivedMesh derived = new DerivedMesh(mesh, "the mesh with its non-convex cells cut", true);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            pieces.add(derived, cell, mesh.corners(cell));
        }
        return derived.build();
    }

    private void add(DerivedMesh derived, int cell, int[] corners) {
        if (isStar(corners)) {
            derived.addPiece(cell, corners);
        } else {
            bestCut(cell, corners).halves().forEach(half -> add(derived, cell, half));
        }
    }

    private boolean isStar(int[] corners) {
        return corners.length <= 4 || outline(corners).hasHub();
    }

    private Cut bestCut(int cell, int[] corners) {
        Outline whole = outline(corners);
        return delaunayDiagonals(corners).stream()
                .map(diagonal -> {
                    List<int[]> halves = diagonal.halves(corners);
                    return new Cut(
                            halves,
                            whole.isReflex(diagonal.from) || whole.isReflex(diagonal.to),
                            Math.min(
                                    outline(halves.get(0)).size(),
                                    outline(halves.get(1)).size()));
                })
                .sorted(Comparator.comparing(Cut::opensReflexCorner)
                        .thenComparingDouble(Cut::smallerSize)
                        .reversed())
                .filter(cut ->
                        cut.halves.stream().allMatch(half -> outline(half).isValidCell()))
                .findFirst()
                .orElseThrow(() -> new InputException(mesh.describe(cell) + " is too thin to be divided"));
    }

    private List<Diagonal> delaunayDiagonals(int[] corners) {
        List<Coordinate> ring = IntStream.rangeClosed(0, corners.length)
                .map(i -> corners[i % corners.length])
                .mapToObj(node -> new Coordinate(mesh.nodeX(node), mesh.nodeY(node)))
                .toList();
        Geometry triangles = ConstrainedDelaunayTriangulator.triangulate(
                new GeometryFactory().createPolygon(ring.toArray(Coordinate[]::new)));
        List<Diagonal> diagonals = new ArrayList<>();
        for (int i = 0; i < triangles.getNumGeometries(); i++) {
            Coordinate[] triangle = triangles.getGeometryN(i).getCoordinates();
            for (int k = 0; k < 3; k++) {
                int from = ring.indexOf(triangle[k]);
                int to = ring.indexOf(triangle[k + 1]);
                if (to - from > 1 && to - from < corners.length - 1) {
                    diagonals.add(new Diagonal(from, to));
                }
            }
        }
        return diagonals;
    }

    private Outline outline(int[] corners) {
        return new Outline(corners, mesh::fileX, mesh::fileY);
    }
}
