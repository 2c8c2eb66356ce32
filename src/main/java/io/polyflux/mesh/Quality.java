package io.polyflux.mesh;

/** The worst cell shapes in a mesh. Angles are in radians. */
record Quality(double smallestAngle, double largestAspectRatio, int nonConvexCells, int smallestCell) {
    /** A corner on a straight side may bend this far inwards by round-off. */
    static final double STRAIGHT = Math.PI + 1e-6;

    static Quality of(Cells cells) {
        double smallestAngle = Math.PI;
        double largestAspectRatio = 0;
        int nonConvexCells = 0;
        int smallestCell = 0;
        for (int cell = 0; cell < cells.count(); cell++) {
            boolean convex = true;
            for (int side = cells.firstSide[cell]; side < cells.firstSide[cell + 1]; side++) {
                double angle = angleAfter(cells, side);
                smallestAngle = Math.min(smallestAngle, angle);
                convex &= angle <= STRAIGHT;
            }
            nonConvexCells += convex ? 0 : 1;
            largestAspectRatio = Math.max(largestAspectRatio, aspectRatio(cells, cell));
            smallestCell = cells.size(cell) < cells.size(smallestCell) ? cell : smallestCell;
        }
        return new Quality(smallestAngle, largestAspectRatio, nonConvexCells, smallestCell);
    }

    /** The inner angle at the end of a side. */
    static double angleAfter(Cells cells, int side) {
        Segment in = cells.segment(side);
        Segment out = cells.segment(cells.nextSide(side));
        return Math.PI - Plane.angle(in.x1() - in.x0(), in.y1() - in.y0(), out.x1() - out.x0(), out.y1() - out.y0());
    }

    private static double aspectRatio(Cells cells, int cell) {
        double diameter = 0;
        for (int a = cells.firstSide[cell]; a < cells.firstSide[cell + 1]; a++) {
            for (int b = cells.firstSide[cell]; b < a; b++) {
                diameter = Math.max(diameter, cells.nodes.distance(cells.startNode[a], cells.startNode[b]));
            }
        }
        int sides = cells.sidesOf(cell);
        int sidesSpanned = sides / 2;
        double regular = 2 * Math.sin(Math.PI * sidesSpanned / sides) / Math.cos(Math.PI / sides);
        return diameter / cells.size(cell) / regular;
    }
}
