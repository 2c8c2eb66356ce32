package io.polyflux.patch;

import io.polyflux.mesh.Bend;
import io.polyflux.mesh.Mesh;

/**
 * The geometry of a cell's side: its start, relative to the cell's centroid, its run from there to its end, and its
 * bend. Methods that take a fraction {@code along} the side follow the curve; the others describe the chord.
 */
public record Side(double startX, double startY, double runX, double runY, Bend bend) {

    /** Sides this close in length count as equal, so that round-off cannot choose between them. */
    private static final double TIE = 1.0001;

    /** The first of the cell's longest sides, which gives the cell a frame that turns with the mesh. */
    public static Side longestOf(Mesh mesh, int cell) {
        int longest = mesh.firstSide(cell);
        for (int side = longest + 1; side < mesh.firstSide(cell) + mesh.sidesOf(cell); side++) {
            if (mesh.length(side) > TIE * mesh.length(longest)) {
                longest = side;
            }
        }
        return of(mesh, longest);
    }

    public static Side of(Mesh mesh, int side) {
        int cell = mesh.cellOf(side);
        double x = mesh.nodeX(mesh.startNode(side));
        double y = mesh.nodeY(mesh.startNode(side));
        int end = mesh.endNode(side);
        return new Side(
                x - mesh.centroidX(cell),
                y - mesh.centroidY(cell),
                mesh.nodeX(end) - x,
                mesh.nodeY(end) - y,
                mesh.bend(side));
    }

    /** The distance in x from the centroid of a side's cell to that of its neighbour; on a boundary, twice that to the side. */
    public static double stepX(Mesh mesh, int side) {
        double toSide = of(mesh, side).offsetX(0.5);
        return toSide
                + (mesh.twin(side) < 0 ? toSide : -of(mesh, mesh.twin(side)).offsetX(0.5));
    }

    /** As {@link #stepX}. Going by way of the midpoint also crosses periodic sides. */
    public static double stepY(Mesh mesh, int side) {
        double toSide = of(mesh, side).offsetY(0.5);
        return toSide
                + (mesh.twin(side) < 0 ? toSide : -of(mesh, mesh.twin(side)).offsetY(0.5));
    }

    public double length() {
        return Math.sqrt(runX * runX + runY * runY);
    }

    /** The x component of the outward unit normal. */
    public double normalX() {
        return runY / length();
    }

    /** The y component of the outward unit normal. */
    public double normalY() {
        return -runX / length();
    }

    /** The distance in x from the centroid to the point that is a fraction {@code along} the side. */
    public double offsetX(double along) {
        return startX + along * runX + bend.x(along);
    }

    /** The distance in y from the centroid to the point that is a fraction {@code along} the side. */
    public double offsetY(double along) {
        return startY + along * runY + bend.y(along);
    }

    /** The derivative of {@link #offsetX}. */
    public double runX(double along) {
        return runX + bend.runX(along);
    }

    /** The derivative of {@link #offsetY}. */
    public double runY(double along) {
        return runY + bend.runY(along);
    }

    /** The straight side that touches this one at a point, and has its normal and its length per unit of {@code along}. */
    public Side tangent(double along) {
        double x = runX(along);
        double y = runY(along);
        return bend.exists() ? new Side(offsetX(along) - along * x, offsetY(along) - along * y, x, y, Bend.NONE) : this;
    }
}
