package io.polyflux.basis;

import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import java.util.function.IntToDoubleFunction;

/**
 * Quadrature over one cell at a time, curved or not; each thread needs its own. All points lie inside the cell, and the
 * weights are positive and sum to one.
 */
public final class CellRule {
    private final CellPoints points;
    private final PointLayout layout;

    /** A rule that is exact for polynomials of the given degree, whichever of a cell's nodes the file lists first. */
    public CellRule(Mesh mesh, int degree) {
        this(mesh, new FanLayout(degree));
    }

    private CellRule(Mesh mesh, PointLayout layout) {
        this.points = new CellPoints(mesh);
        this.layout = layout;
    }

    /**
     * A rule of few points that is exact for polynomials of degree 2, 4, 6 or 8. A straight-sided triangle has the
     * points of {@link TriangleRule}, with its corners in the order of its sides.
     */
    public static CellRule compact(Mesh mesh, int degree) {
        return new CellRule(mesh, new CompactLayout(degree));
    }

    public CellRule moveTo(int cell) {
        points.start(cell);
        layout.place(points);
        return this;
    }

    public int size() {
        return points.size;
    }

    public double weight(int point) {
        return points.weights[point];
    }

    /** The point's distance in x from the centroid. */
    public double offsetX(int point) {
        return points.offsetX[point];
    }

    /** The point's distance in y from the centroid. */
    public double offsetY(int point) {
        return points.offsetY[point];
    }

    public double sample(Field field, int point, double time) {
        return field.at(points.cell, fileX(point), fileY(point), time);
    }

    /** The point's x in the mesh file's coordinates. */
    public double fileX(int point) {
        return points.mesh.originX() + (points.mesh.centroidX(points.cell) + offsetX(point));
    }

    /** The point's y in the mesh file's coordinates. */
    public double fileY(int point) {
        return points.mesh.originY() + (points.mesh.centroidY(points.cell) + offsetY(point));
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
        for (int point = 1; point < points.size; point++) {
            deviation += points.weights[point] * (valueAtPoint.applyAsDouble(point) - first);
        }
        return first + deviation;
    }
}
