package io.polyflux.basis;

import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/**
 * Quadrature over one cell at a time; each thread needs its own. All points lie inside the cell, and the weights are
 * positive and sum to one.
 *
 * <p>The cell is cut into triangles, each carrying a Gauss product rule collapsed at one corner (Duffy 1982). That
 * corner is the centroid where possible, so the rule does not depend on which node the file lists first.
 */
public final class CellRule {
    private final Mesh mesh;
    private final LineRule outwards;
    private final LineRule across;
    private double[] offsetX = new double[0];
    private double[] offsetY = new double[0];
    private double[] weights = new double[0];
    private int cell;
    private int size;

    /** A rule that is exact for polynomials of the given degree. */
    public CellRule(Mesh mesh, int degree) {
        this.mesh = mesh;
        outwards = LineRule.ofDegree(degree + 1);
        across = LineRule.ofDegree(degree);
    }

    public CellRule moveTo(int newCell) {
        cell = newCell;
        size = 0;
        int first = mesh.firstSide(cell);
        for (int side = first; side < first + mesh.sidesOf(cell); side++) {
            int a = mesh.startNode(side);
            int b = mesh.endNode(side);
            if (nodeX(a) * nodeY(b) <= nodeX(b) * nodeY(a)) {
                clipEars();
                break;
            }
            addTriangle(0, 0, nodeX(a), nodeY(a), nodeX(b), nodeY(b));
        }
        return this;
    }

    public int size() {
        return size;
    }

    public double weight(int point) {
        return weights[point];
    }

    /** The point's distance in x from the centroid. */
    public double offsetX(int point) {
        return offsetX[point];
    }

    /** The point's distance in y from the centroid. */
    public double offsetY(int point) {
        return offsetY[point];
    }

    public double sample(Field field, int point, double time) {
        double x = mesh.originX() + (mesh.centroidX(cell) + offsetX[point]);
        double y = mesh.originY() + (mesh.centroidY(cell) + offsetY[point]);
        return field.at(cell, x, y, time);
    }

    public double average(Field field, double time) {
        return field instanceof Field.Constant constant
                ? constant.value()
                : average(point -> sample(field, point, time));
    }

    /** Sums deviations from the first value, so that the average of a constant is that constant to the bit. */
    public double average(IntToDoubleFunction valueAtPoint) {
        double first = valueAtPoint.applyAsDouble(0);
        double deviation = 0;
        for (int point = 1; point < size; point++) {
            deviation += weights[point] * (valueAtPoint.applyAsDouble(point) - first);
        }
        return first + deviation;
    }

    /** For a cell whose centroid cannot see all of its sides. */
    private void clipEars() {
        size = 0;
        int sides = mesh.sidesOf(cell);
        Coordinate[] ring = new Coordinate[sides + 1];
        for (int k = 0; k <= sides; k++) {
            int node = mesh.startNode(mesh.firstSide(cell) + k % sides);
            ring[k] = new Coordinate(nodeX(node), nodeY(node));
        }
        Geometry triangles = PolygonTriangulator.triangulate(new GeometryFactory().createPolygon(ring));
        for (int k = 0; k < triangles.getNumGeometries(); k++) {
            Coordinate[] c = triangles.getGeometryN(k).getCoordinates();
            addTriangle(c[0].x, c[0].y, c[1].x, c[1].y, c[2].x, c[2].y);
        }
    }

    private void addTriangle(double tipX, double tipY, double ax, double ay, double bx, double by) {
        int needed = size + outwards.size() * across.size();
        if (needed > weights.length) {
            offsetX = Arrays.copyOf(offsetX, 2 * needed);
            offsetY = Arrays.copyOf(offsetY, 2 * needed);
            weights = Arrays.copyOf(weights, 2 * needed);
        }
        double jacobian = Math.abs((ax - tipX) * (by - tipY) - (bx - tipX) * (ay - tipY)) / mesh.area(cell);
        for (int i = 0; i < outwards.size(); i++) {
            double r = outwards.point(i);
            for (int j = 0; j < across.size(); j++) {
                double s = across.point(j);
                offsetX[size] = tipX + r * (ax - tipX + s * (bx - ax));
                offsetY[size] = tipY + r * (ay - tipY + s * (by - ay));
                weights[size++] = jacobian * r * outwards.weight(i) * across.weight(j);
            }
        }
    }

    private double nodeX(int node) {
        return mesh.nodeX(node) - mesh.centroidX(cell);
    }

    private double nodeY(int node) {
        return mesh.nodeY(node) - mesh.centroidY(cell);
    }
}
