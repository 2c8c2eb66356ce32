package io.polyflux.mesh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Merges the small cells of a {@link Dual}, which would set the time step, into their neighbours. */
final class Absorption {
    /** A cell is small below this fraction of the size of the smallest parent cell that it overlaps. */
    private static final double SMALL = 0.5;

    private final Mesh parent;
    private final DerivedNodes nodes;
    private final double leastSize;
    private final DualCell[] cellOfWedge;

    /** No parent cell counts as smaller than {@code leastSize}, since it may be a thin piece cut from a larger one. */
    Absorption(Mesh parent, double leastSize, DerivedNodes nodes, List<DualCell> cells) {
        this.parent = parent;
        this.leastSize = leastSize;
        this.nodes = nodes;
        cellOfWedge = new DualCell[parent.sideCount()];
        cells.forEach(this::place);
        for (DualCell cell : cells) {
            growWhileSmall(cell.wedges()[0]);
        }
    }

    /** In the order of the parent's cells. */
    List<DualCell> remaining() {
        return IntStream.range(0, cellOfWedge.length)
                .filter(wedge -> cellOfWedge[wedge].wedges()[0] == wedge)
                .mapToObj(wedge -> cellOfWedge[wedge])
                .toList();
    }

    private void place(DualCell cell) {
        for (int wedge : cell.wedges()) {
            cellOfWedge[wedge] = cell;
        }
    }

    private void growWhileSmall(int wedge) {
        while (isSmall(cellOfWedge[wedge])) {
            Optional<DualCell> grown = bestUnion(cellOfWedge[wedge]);
            if (grown.isEmpty()) {
                return;
            }
            place(grown.get());
        }
    }

    /** A lone wedge, as in a corner of the domain, always is. */
    private boolean isSmall(DualCell cell) {
        double parentSize = Double.POSITIVE_INFINITY;
        for (int wedge : cell.wedges()) {
            parentSize = Math.min(parentSize, parent.size(parent.cellOf(wedge)));
        }
        return cell.wedges().length == 1 || sizeOf(cell) < SMALL * Math.max(parentSize, leastSize);
    }

    /** Neighbours are sought within the parent's cells, so no union spans two regions. */
    private Optional<DualCell> bestUnion(DualCell cell) {
        double size = sizeOf(cell);
        return Arrays.stream(cell.wedges())
                .flatMap(wedge -> IntStream.of(parent.nextSide(wedge), parent.previousSide(wedge)))
                .mapToObj(wedge -> cellOfWedge[wedge])
                .filter(neighbour -> !meetAtParentNode(cell, neighbour))
                .flatMap(neighbour -> cell.joinedTo(neighbour).stream())
                .filter(union ->
                        sizeOf(union) > size && nodes.outline(union.corners()).isValidCell())
                .max(Comparator.comparingDouble(this::sizeOf));
    }

    /** Such cells lie on the two sides of a line that must stay. */
    private boolean meetAtParentNode(DualCell a, DualCell b) {
        return Arrays.stream(a.corners()).anyMatch(node -> nodes.isParents(node) && b.has(node));
    }

    private double sizeOf(DualCell cell) {
        return nodes.outline(cell.corners()).size();
    }
}
