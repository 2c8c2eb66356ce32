package io.polyflux.mesh;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A cell of a {@link Dual}.
 *
 * @param corners nodes of the dual, counter-clockwise
 * @param wedges the corners of the parent's cells that it covers, each by the side that starts there
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record DualCell(int[] corners, int[] wedges) {

    /** The two cells as one, if they meet along a single run of edges and nowhere else. */
    Optional<DualCell> joinedTo(DualCell other) {
        int[] mine = cornersFromEndOfRunAlong(other);
        int[] theirs = other.cornersFromEndOfRunAlong(this);
        int[] union =
                IntStream.concat(Arrays.stream(mine), Arrays.stream(theirs)).toArray();
        long distinct = IntStream.concat(Arrays.stream(corners), Arrays.stream(other.corners))
                .distinct()
                .count();
        int sharedEdges = corners.length - mine.length;
        if (mine.length == 0 || distinct != union.length + sharedEdges - 1) {
            return Optional.empty();
        }
        int[] allWedges = IntStream.concat(Arrays.stream(wedges), Arrays.stream(other.wedges))
                .toArray();
        return Optional.of(new DualCell(union, allWedges));
    }

    boolean has(int node) {
        return positionOf(node) >= 0;
    }

    /** The start of each edge from the end of a shared run to the next shared edge; none if no edge is shared. */
    private int[] cornersFromEndOfRunAlong(DualCell other) {
        for (int first = 1; first <= corners.length; first++) {
            if (sharesEdge(first - 1, other) && !sharesEdge(first, other)) {
                return IntStream.iterate(first, i -> !sharesEdge(i, other), i -> i + 1)
                        .map(this::corner)
                        .toArray();
            }
        }
        return new int[0];
    }

    private boolean sharesEdge(int position, DualCell other) {
        int opposite = other.positionOf(corner(position + 1));
        return opposite >= 0 && other.corner(opposite + 1) == corner(position);
    }

    private int corner(int position) {
        return corners[position % corners.length];
    }

    private int positionOf(int node) {
        int position = corners.length - 1;
        while (position >= 0 && corners[position] != node) {
            position--;
        }
        return position;
    }
}
