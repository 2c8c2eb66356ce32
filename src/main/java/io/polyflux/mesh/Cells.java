package io.polyflux.mesh;

import org.locationtech.jts.geom.Envelope;

/** Polygons, each on its own: corners and geometry, without neighbours. */
final class Cells {
    /** Lengths below this fraction of a cell's perimeter are round-off. */
    static final double NEGLIGIBLE = 1e-12;

    final Nodes nodes;
    final int[] firstSide;
    final int[] startNode;
    final long[] numbers;
    final int[] cellOf;
    /** Negative for a clockwise cell, until it is reversed. */
    final double[] area;

    final double[] centroidX;
    final double[] centroidY;

    /** The last entry of {@code firstSide} is the number of sides. */
    Cells(Nodes nodes, int[] firstSide, int[] startNode, long[] numbers) {
        this.nodes = nodes;
        this.firstSide = firstSide;
        this.startNode = startNode;
        this.numbers = numbers;
        this.cellOf = new int[startNode.length];
        this.area = new double[numbers.length];
        this.centroidX = new double[numbers.length];
        this.centroidY = new double[numbers.length];
        for (int cell = 0; cell < numbers.length; cell++) {
            for (int side = firstSide[cell]; side < firstSide[cell + 1]; side++) {
                cellOf[side] = cell;
            }
            measure(cell);
        }
    }

    /** Sums a fan of signed triangles from the first corner, which is exact for non-convex cells too. */
    private void measure(int cell) {
        double apexX = nodes.x[startNode[firstSide[cell]]];
        double apexY = nodes.y[startNode[firstSide[cell]]];
        double twiceArea = 0;
        double momentX = 0;
        double momentY = 0;
        for (int side = firstSide[cell] + 1; side + 1 < firstSide[cell + 1]; side++) {
            double ax = nodes.x[startNode[side]] - apexX;
            double ay = nodes.y[startNode[side]] - apexY;
            double bx = nodes.x[startNode[side + 1]] - apexX;
            double by = nodes.y[startNode[side + 1]] - apexY;
            double cross = Plane.cross(ax, ay, bx, by);
            twiceArea += cross;
            momentX += cross * (ax + bx);
            momentY += cross * (ay + by);
        }
        area[cell] = twiceArea / 2;
        centroidX[cell] = apexX + momentX / (3 * twiceArea);
        centroidY[cell] = apexY + momentY / (3 * twiceArea);
    }

    /** The same polygons on moved nodes. */
    Cells on(Nodes moved) {
        return new Cells(moved, firstSide, startNode, numbers);
    }

    /** Runs the cell the other way round from the same first corner. Only for a mesh still being built. */
    void reverse(int cell) {
        for (int i = firstSide[cell] + 1, j = firstSide[cell + 1] - 1; i < j; i++, j--) {
            int node = startNode[i];
            startNode[i] = startNode[j];
            startNode[j] = node;
        }
        measure(cell);
    }

    /** The given cells alone, on the same nodes. */
    Cells select(int[] kept) {
        int[] keptFirstSide = new int[kept.length + 1];
        long[] keptNumbers = new long[kept.length];
        IntList keptStartNode = new IntList();
        for (int i = 0; i < kept.length; i++) {
            for (int side = firstSide[kept[i]]; side < firstSide[kept[i] + 1]; side++) {
                keptStartNode.add(startNode[side]);
            }
            keptFirstSide[i + 1] = keptStartNode.size();
            keptNumbers[i] = numbers[kept[i]];
        }
        return new Cells(nodes, keptFirstSide, keptStartNode.toArray(), keptNumbers);
    }

    int count() {
        return numbers.length;
    }

    int sidesOf(int cell) {
        return firstSide[cell + 1] - firstSide[cell];
    }

    int nextSide(int side) {
        int cell = cellOf[side];
        return side + 1 < firstSide[cell + 1] ? side + 1 : firstSide[cell];
    }

    int endNode(int side) {
        return startNode[nextSide(side)];
    }

    Segment segment(int side) {
        int start = startNode[side];
        int end = endNode(side);
        return new Segment(nodes.x[start], nodes.y[start], nodes.x[end], nodes.y[end]);
    }

    double length(int side) {
        return nodes.distance(startNode[side], endNode(side));
    }

    double perimeter(int cell) {
        double perimeter = 0;
        for (int side = firstSide[cell]; side < firstSide[cell + 1]; side++) {
            perimeter += length(side);
        }
        return perimeter;
    }

    double size(int cell) {
        return 2 * area[cell] / perimeter(cell);
    }

    /** Overwrites and returns the given box. */
    Envelope bounds(int cell, Envelope bounds) {
        bounds.setToNull();
        for (int side = firstSide[cell]; side < firstSide[cell + 1]; side++) {
            bounds.expandToInclude(nodes.x[startNode[side]], nodes.y[startNode[side]]);
        }
        return bounds;
    }

    /** The even-odd rule; a point on the outline may fall either way. */
    boolean contains(int cell, double x, double y) {
        boolean inside = false;
        for (int side = firstSide[cell]; side < firstSide[cell + 1]; side++) {
            Segment edge = segment(side);
            if ((edge.y0() > y) != (edge.y1() > y)) {
                double fraction = (y - edge.y0()) / (edge.y1() - edge.y0());
                inside ^= x < edge.x0() + fraction * (edge.x1() - edge.x0());
            }
        }
        return inside;
    }

    /** Whether the point is inside the cell or, but for round-off, on its outline. */
    boolean covers(int cell, double x, double y, double roundOff) {
        double tolerance = roundOff + NEGLIGIBLE * perimeter(cell);
        for (int side = firstSide[cell]; side < firstSide[cell + 1]; side++) {
            if (segment(side).distanceTo(x, y) <= tolerance) {
                return true;
            }
        }
        return contains(cell, x, y);
    }

    double extent() {
        double total = 0;
        double momentX = 0;
        double momentY = 0;
        for (int cell = 0; cell < area.length; cell++) {
            total += area[cell];
            momentX += area[cell] * centroidX[cell];
            momentY += area[cell] * centroidY[cell];
        }
        double radius = 0;
        for (int node = 0; node < nodes.x.length; node++) {
            radius = Math.max(radius, Plane.norm(nodes.x[node] - momentX / total, nodes.y[node] - momentY / total));
        }
        return 2 * radius;
    }

    /** Gives the mean of the corners, because a faulty cell may have no centroid. */
    String describe(int cell) {
        double x = 0;
        double y = 0;
        for (int side = firstSide[cell]; side < firstSide[cell + 1]; side++) {
            x += nodes.x[startNode[side]];
            y += nodes.y[startNode[side]];
        }
        int corners = sidesOf(cell);
        return "element " + numbers[cell] + " at "
                + nodes.describe(x / corners, y / corners, perimeter(cell) / corners);
    }

    String describeEdge(int side) {
        Segment edge = segment(side);
        return "the edge from " + nodes.describe(edge.x0(), edge.y0(), edge.length()) + " to "
                + nodes.describe(edge.x1(), edge.y1(), edge.length());
    }
}
