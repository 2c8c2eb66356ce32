package io.polyflux.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Maps the unit triangle or the unit square to a piece of a cell, as offsets from the cell's centroid. Each bend fades
 * into the piece as a polynomial, which is quadratic if the side is; on the square this is the Coons patch.
 */
public record PieceMap(List<Corner> corners) {

    /** A corner, and the bend of the side that starts there. */
    public record Corner(double x, double y, Bend bend) {}

    /** Where a point goes, and by how much the map enlarges areas there. */
    public record Image(double x, double y, double jacobian) {}

    /** A function of u and v with its two derivatives, so that the Jacobian follows from the map's own formula. */
    private record Jet(double value, double du, double dv) {
        static final Jet ZERO = new Jet(0, 0, 0);
        static final Jet ONE = new Jet(1, 0, 0);

        Jet plus(double factor, Jet other) {
            return new Jet(value + factor * other.value, du + factor * other.du, dv + factor * other.dv);
        }

        Jet times(Jet other) {
            return new Jet(
                    value * other.value, du * other.value + value * other.du, dv * other.value + value * other.dv);
        }

        Jet complement() {
            return ONE.plus(-1, this);
        }
    }

    /** A triangle or a convex quadrilateral stays whole. Any other cell is cut: from its centroid, if it is curved. */
    public static List<PieceMap> of(Mesh mesh, int cell) {
        List<int[]> pieces = Pieces.of(mesh, cell);
        if (!mesh.isCurved(cell)) {
            return pieces.stream()
                    .map(nodes -> through(mesh, cell, nodes, corner -> Bend.NONE))
                    .toList();
        }
        if (pieces.size() == 1) {
            return List.of(whole(mesh, cell, mesh::bend));
        }
        List<PieceMap> sectors = new ArrayList<>();
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell) + mesh.sidesOf(cell); side++) {
            sectors.add(new PieceMap(List.of(
                    corner(mesh, cell, mesh.startNode(side), mesh.bend(side)),
                    corner(mesh, cell, mesh.endNode(side), Bend.NONE),
                    new Corner(0, 0, Bend.NONE))));
        }
        return sectors;
    }

    /** For a triangle or a quadrilateral. */
    static PieceMap whole(Mesh mesh, int cell, IntFunction<Bend> bendOfSide) {
        return through(mesh, cell, mesh.corners(cell), corner -> bendOfSide.apply(mesh.firstSide(cell) + corner));
    }

    public boolean isTriangle() {
        return corners.size() == 3;
    }

    public Image at(double u, double v) {
        Jet alongU = new Jet(u, 1, 0);
        Jet alongV = new Jet(v, 0, 1);
        // On the triangle, the share of each corner; on the square, the fraction along each side.
        Jet[] parts = isTriangle()
                ? new Jet[] {alongU.plus(1, alongV).complement(), alongU, alongV}
                : new Jet[] {alongU, alongV, alongU.complement(), alongV.complement()};
        Jet x = Jet.ZERO;
        Jet y = Jet.ZERO;
        for (int k = 0; k < parts.length; k++) {
            Corner corner = corners.get(k);
            Jet next = parts[(k + 1) % parts.length];
            Jet share = isTriangle() ? parts[k] : parts[k].complement().times(next.complement());
            x = x.plus(corner.x, share);
            y = y.plus(corner.y, share);
            if (corner.bend.exists()) {
                Jet height = share.times(isTriangle() ? next : parts[k]);
                Jet along = isTriangle() ? new Jet(0.5, 0, 0).plus(0.5, next).plus(-0.5, share) : parts[k];
                Jet ofStart = height.times(along.complement());
                Jet ofEnd = height.times(along);
                x = x.plus(corner.bend.startX(), ofStart).plus(corner.bend.endX(), ofEnd);
                y = y.plus(corner.bend.startY(), ofStart).plus(corner.bend.endY(), ofEnd);
            }
        }
        return new Image(x.value, y.value, Plane.cross(x.du, y.du, x.dv, y.dv));
    }

    private static PieceMap through(Mesh mesh, int cell, int[] nodes, IntFunction<Bend> bendFromCorner) {
        List<Corner> corners = new ArrayList<>();
        for (int k = 0; k < nodes.length; k++) {
            corners.add(corner(mesh, cell, nodes[k], bendFromCorner.apply(k)));
        }
        return new PieceMap(corners);
    }

    private static Corner corner(Mesh mesh, int cell, int node, Bend bend) {
        return new Corner(mesh.nodeX(node) - mesh.centroidX(cell), mesh.nodeY(node) - mesh.centroidY(cell), bend);
    }
}
