package io.polyflux.mesh;

import java.util.Optional;

/** Finds what is wrong with one polygon, whichever way round it runs. */
final class ShapeCheck {
    private ShapeCheck() {}

    /** The fault, in words that follow the cell's description. */
    static Optional<String> faultOf(Cells cells, int cell) {
        int first = cells.firstSide[cell];
        int end = cells.firstSide[cell + 1];
        double perimeter = cells.perimeter(cell);
        double tolerance = Cells.NEGLIGIBLE * perimeter + cells.nodes.roundOff(cells.startNode[first]);
        for (int a = first; a < end; a++) {
            for (int b = a + 1; b < end; b++) {
                if (cells.startNode[a] == cells.startNode[b]) {
                    return Optional.of("uses the same node twice");
                }
                if (cells.nodes.distance(cells.startNode[a], cells.startNode[b]) <= tolerance) {
                    return Optional.of("has two corners at the same place in the x-y plane");
                }
            }
        }
        boolean triangle = end - first == 3;
        if (!triangle && crossesItself(cells, first, end, tolerance)) {
            return Optional.of("crosses itself; its corners must be listed in order round it");
        }
        if (2 * Math.abs(cells.area[cell]) <= tolerance * perimeter) {
            return Optional.of("has zero area in the x-y plane");
        }
        if (!triangle && touchesItself(cells, first, end, tolerance)) {
            return Optional.of("touches itself: one of its corners lies on another of its sides");
        }
        return Optional.empty();
    }

    private static boolean crossesItself(Cells cells, int first, int end, double tolerance) {
        for (int a = first; a < end; a++) {
            for (int b = a + 2; b < end; b++) {
                if (cells.segment(a).crosses(cells.segment(b), tolerance)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean touchesItself(Cells cells, int first, int end, double tolerance) {
        for (int side = first; side < end; side++) {
            Segment edge = cells.segment(side);
            for (int other = cells.nextSide(cells.nextSide(side)); other != side; other = cells.nextSide(other)) {
                int corner = cells.startNode[other];
                if (edge.distanceTo(cells.nodes.x[corner], cells.nodes.y[corner]) <= tolerance) {
                    return true;
                }
            }
        }
        return false;
    }
}
