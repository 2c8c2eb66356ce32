package io.polyflux.basis;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.PieceMap;
import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/**
 * Cuts the cell into triangles, each carrying a Gauss product rule collapsed at one corner (Duffy 1982). That corner is
 * the centroid where possible, so the rule does not depend on which node the file lists first.
 */
final class FanLayout implements PointLayout {
    private final int degree;
    private final LineRule outwards;
    private final LineRule across;
    private LineRule alongCurve;

    FanLayout(int degree) {
        this.degree = degree;
        outwards = LineRule.ofDegree(degree + 1);
        across = LineRule.ofDegree(degree);
    }

    @Override
    public void place(CellPoints points) {
        Mesh mesh = points.mesh;
        int first = mesh.firstSide(points.cell);
        if (mesh.isCurved(points.cell)) {
            placeInCurved(points);
            return;
        }
        for (int side = first; side < first + mesh.sidesOf(points.cell); side++) {
            double ax = points.nodeX(mesh.startNode(side));
            double ay = points.nodeY(mesh.startNode(side));
            double bx = points.nodeX(mesh.endNode(side));
            double by = points.nodeY(mesh.endNode(side));
            if (ax * by <= bx * ay) {
                clipEars(points);
                return;
            }
            addTriangle(points, 0, 0, ax, ay, bx, by);
        }
    }

    private void placeInCurved(CellPoints points) {
        Mesh mesh = points.mesh;
        int first = mesh.firstSide(points.cell);
        for (int side = first; side < first + mesh.sidesOf(points.cell); side++) {
            points.addSector(side, outwards, mesh.bend(side).exists() ? alongCurve() : across);
        }
        // A thin cell may curve out of its centroid's sight.
        if (Arrays.stream(points.weights, 0, points.size).anyMatch(weight -> weight <= 0)) {
            points.start(points.cell);
            PieceMap.of(mesh, points.cell).forEach(map -> points.addMapped(map, alongCurve()));
        }
    }

    /** For a polynomial under a cubic map, times a Jacobian of degree five at most. Most meshes never need it. */
    private LineRule alongCurve() {
        if (alongCurve == null) {
            alongCurve = LineRule.ofDegree(3 * degree + 5);
        }
        return alongCurve;
    }

    /** For a cell whose centroid cannot see all of its sides. */
    private void clipEars(CellPoints points) {
        Mesh mesh = points.mesh;
        points.start(points.cell);
        int sides = mesh.sidesOf(points.cell);
        Coordinate[] ring = new Coordinate[sides + 1];
        for (int k = 0; k <= sides; k++) {
            int node = mesh.startNode(mesh.firstSide(points.cell) + k % sides);
            ring[k] = new Coordinate(points.nodeX(node), points.nodeY(node));
        }
        Geometry triangles = PolygonTriangulator.triangulate(new GeometryFactory().createPolygon(ring));
        for (int k = 0; k < triangles.getNumGeometries(); k++) {
            Coordinate[] c = triangles.getGeometryN(k).getCoordinates();
            addTriangle(points, c[0].x, c[0].y, c[1].x, c[1].y, c[2].x, c[2].y);
        }
    }

    private void addTriangle(CellPoints points, double tipX, double tipY, double ax, double ay, double bx, double by) {
        double jacobian =
                Math.abs((ax - tipX) * (by - tipY) - (bx - tipX) * (ay - tipY)) / points.mesh.area(points.cell);
        for (int i = 0; i < outwards.size(); i++) {
            double r = outwards.point(i);
            for (int j = 0; j < across.size(); j++) {
                double s = across.point(j);
                points.add(
                        tipX + r * (ax - tipX + s * (bx - ax)),
                        tipY + r * (ay - tipY + s * (by - ay)),
                        jacobian * r * outwards.weight(i) * across.weight(j));
            }
        }
    }
}
