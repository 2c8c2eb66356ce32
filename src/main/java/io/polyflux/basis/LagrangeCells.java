package io.polyflux.basis;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.PieceMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A mesh as Lagrange triangles and quadrilaterals that can hold a polynomial in each cell. Every piece has points of
 * its own, in VTK's order. Pieces and points are numbered in the order of the cells.
 */
public final class LagrangeCells {
    private final Mesh mesh;
    private final int degree;
    private final Map<Shape, List<Lattice.Node>> lattices = new ConcurrentHashMap<>();
    private final int[] firstPiece;
    private final int[] firstPoint;
    private final int[] cellOf;
    private final byte[] corners;

    private record Shape(int corners, int order) {}

    /** Receives points as offsets from their cell's centroid. */
    @FunctionalInterface
    public interface PointVisitor {
        void visit(int indexInCell, double offsetX, double offsetY);
    }

    /** A cell that is not {@code shown} has no pieces. */
    public LagrangeCells(Mesh mesh, int degree, IntPredicate shown) {
        this.mesh = mesh;
        this.degree = degree;
        firstPiece = new int[mesh.cellCount() + 1];
        IntStream.Builder allCorners = IntStream.builder();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            List<PieceMap> maps = shown.test(cell) ? PieceMap.of(mesh, cell) : List.of();
            maps.forEach(map -> allCorners.add(map.corners().size()));
            firstPiece[cell + 1] = firstPiece[cell] + maps.size();
        }
        int[] counts = allCorners.build().toArray();
        firstPoint = new int[counts.length + 1];
        cellOf = new int[counts.length];
        corners = new byte[counts.length];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int piece = firstPiece[cell]; piece < firstPiece[cell + 1]; piece++) {
                cellOf[piece] = cell;
                corners[piece] = (byte) counts[piece];
                int points = lattice(counts[piece], order(cell)).size();
                firstPoint[piece + 1] = Math.addExact(firstPoint[piece], points);
            }
        }
    }

    public Mesh mesh() {
        return mesh;
    }

    public int pieceCount() {
        return cellOf.length;
    }

    public int pointCount() {
        return firstPoint[pieceCount()];
    }

    public int cellOf(int piece) {
        return cellOf[piece];
    }

    public boolean isTriangle(int piece) {
        return corners[piece] == 3;
    }

    /** One past the piece's last point. */
    public int endOfPiece(int piece) {
        return firstPoint[piece + 1];
    }

    /** The cell's first point; for one past the last cell, the number of points. */
    public int firstPointOf(int cell) {
        return firstPoint[firstPiece[cell]];
    }

    public boolean shows(int cell) {
        return firstPiece[cell] < firstPiece[cell + 1];
    }

    public void visit(int cell, PointVisitor visitor) {
        visit(cell, 1, visitor);
    }

    /** Visits lattices that are {@code refinement} times as fine as the pieces' own. */
    public void visit(int cell, int refinement, PointVisitor visitor) {
        int index = 0;
        for (PieceMap map : PieceMap.of(mesh, cell)) {
            for (Lattice.Node node : lattice(map.corners().size(), refinement * order(cell))) {
                PieceMap.Image image = map.at(node.u(), node.v());
                visitor.visit(index++, image.x(), image.y());
            }
        }
    }

    /** A quadratic map doubles a polynomial's degree, and a cubic side needs an order of three. */
    private int order(int cell) {
        return mesh.isCurved(cell) ? Math.max(3, 2 * degree) : Math.max(1, degree);
    }

    private List<Lattice.Node> lattice(int cornerCount, int order) {
        return lattices.computeIfAbsent(new Shape(cornerCount, order), shape -> Lattice.of(shape.corners, shape.order));
    }
}
