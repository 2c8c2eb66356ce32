package io.polyflux.patch;

import io.polyflux.mesh.Mesh;

/** The geometry of a cell's side: its start, relative to the cell's centroid, and its run from there to its end. */
public record Side(double startX, double startY, double runX, double runY) {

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
        return new Side(x - mesh.centroidX(cell), y - mesh.centroidY(cell), mesh.nodeX(end) - x, mesh.nodeY(end) - y);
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
        return startX + along * runX;
    }

    /** The distance in y from the centroid to the point that is a fraction {@code along} the side. */
    public double offsetY(double along) {
        return startY + along * runY;
    }
}
