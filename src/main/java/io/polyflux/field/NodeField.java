package io.polyflux.field;

import io.polyflux.mesh.Mesh;

/**
 * Values at the mesh's nodes, interpolated with mean value coordinates (Hormann and Floater 2006). These are linear
 * on triangles and along every edge, and reproduce linear data on any polygon, convex or not.
 */
public final class NodeField implements Field {
    /** A point is on an edge when the edge subtends a straight angle to within this. */
    private static final double ON_EDGE = 1e-14;

    private final Mesh mesh;
    private final double[] values;

    public NodeField(Mesh mesh, double[] nodeValues) {
        this.mesh = mesh;
        values = nodeValues.clone();
    }

    @Override
    public double at(int cell, double x, double y, double time) {
        double localX = x - mesh.originX();
        double localY = y - mesh.originY();
        int first = mesh.firstSide(cell);
        double base = values[mesh.startNode(first)];
        double sum = 0;
        double weights = 0;
        for (int side = first; side < first + mesh.sidesOf(cell); side++) {
            double valueA = values[mesh.startNode(side)] - base;
            double valueB = values[mesh.endNode(side)] - base;
            double ax = mesh.nodeX(mesh.startNode(side)) - localX;
            double ay = mesh.nodeY(mesh.startNode(side)) - localY;
            double bx = mesh.nodeX(mesh.endNode(side)) - localX;
            double by = mesh.nodeY(mesh.endNode(side)) - localY;
            double toA = Math.sqrt(ax * ax + ay * ay);
            double toB = Math.sqrt(bx * bx + by * by);
            double cross = ax * by - ay * bx;
            double dot = ax * bx + ay * by;
            if (dot <= 0 && Math.abs(cross) <= ON_EDGE * toA * toB) {
                return base + (valueA * toB + valueB * toA) / (toA + toB);
            }
            double tanHalfAngle = dot > 0 ? cross / (toA * toB + dot) : (toA * toB - dot) / cross;
            sum += tanHalfAngle * (valueA / toA + valueB / toB);
            weights += tanHalfAngle * (1 / toA + 1 / toB);
        }
        return base + sum / weights;
    }
}
