package io.polyflux.basis;

import io.polyflux.mesh.Bend;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.Pieces;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Maps the unit triangle or the unit square to a piece of a cell, as offsets from the cell's centroid. */
record PieceMap(List<Corner> corners) {

    /** A corner, and the bend of the side that starts there. */
    record Corner(double x, double y, Bend bend) {}

    /** A triangle or a convex quadrilateral stays whole. Any other cell is cut: from its centroid, if it is curved. */
    static List<PieceMap> of(Mesh mesh, int cell) {
        List<PieceMap> maps = new ArrayList<>();
        List<int[]> pieces = Pieces.of(mesh, cell);
        int first = mesh.firstSide(cell);
        if (pieces.size() > 1 && mesh.isCurved(cell)) {
            for (int side = first; side < first + mesh.sidesOf(cell); side++) {
                maps.add(new PieceMap(List.of(
                        corner(mesh, cell, mesh.startNode(side), mesh.bend(side)),
                        corner(mesh, cell, mesh.endNode(side), Bend.NONE),
                        new Corner(0, 0, Bend.NONE))));
            }
            return maps;
        }
        for (int[] nodes : pieces) {
            List<Corner> corners = new ArrayList<>();
            for (int k = 0; k < nodes.length; k++) {
                corners.add(corner(mesh, cell, nodes[k], mesh.isCurved(cell) ? mesh.bend(first + k) : Bend.NONE));
            }
            maps.add(new PieceMap(corners));
        }
        return maps;
    }

    double x(Lattice.Node at) {
        return blend(at, Corner::x, Bend::startX, Bend::endX);
    }

    double y(Lattice.Node at) {
        return blend(at, Corner::y, Bend::startY, Bend::endY);
    }

    /** Each bend fades into the piece as a polynomial, which is quadratic if the side is; on a square, Coons's. */
    private double blend(
            Lattice.Node at, ToDoubleFunction<Corner> place, ToDoubleFunction<Bend> start, ToDoubleFunction<Bend> end) {
        double sum = 0;
        for (int k = 0; k < corners.size(); k++) {
            Corner corner = corners.get(k);
            double from = share(k, at);
            sum += from * place.applyAsDouble(corner);
            double to = share((k + 1) % corners.size(), at);
            if (from * to > 0 && corner.bend.exists()) {
                boolean isTriangle = corners.size() == 3;
                double along = isTriangle ? (1 + to - from) / 2 : to / (from + to);
                double height = isTriangle ? from * to : from * to / (from + to);
                sum += height
                        * ((1 - along) * start.applyAsDouble(corner.bend) + along * end.applyAsDouble(corner.bend));
            }
        }
        return sum;
    }

    private double share(int corner, Lattice.Node at) {
        if (corners.size() == 3) {
            return corner == 0 ? 1 - at.u() - at.v() : corner == 1 ? at.u() : at.v();
        }
        return (corner == 1 || corner == 2 ? at.u() : 1 - at.u()) * (corner >= 2 ? at.v() : 1 - at.v());
    }

    private static Corner corner(Mesh mesh, int cell, int node, Bend bend) {
        return new Corner(mesh.nodeX(node) - mesh.centroidX(cell), mesh.nodeY(node) - mesh.centroidY(cell), bend);
    }
}
