package io.polyflux.mesh;

import java.util.Arrays;

/** All sides sorted by start node, then end node, then number, in linear time: finds a side from its two nodes. */
final class SideIndex {
    private final int[] sides;
    private final int[] endNodes;
    private final int[] firstFromNode;
    private final IntList repeats = new IntList();

    SideIndex(Cells cells) {
        int count = cells.startNode.length;
        int[] ends = new int[count];
        sides = new int[count];
        for (int side = 0; side < count; side++) {
            ends[side] = cells.endNode(side);
            sides[side] = side;
        }
        // As many sides end at a node as start there, so one table serves both passes of the radix sort.
        firstFromNode = offsets(cells.startNode, cells.nodes.count());
        int[] byEnd = new int[count];
        distribute(sides, ends, byEnd);
        distribute(byEnd, cells.startNode, sides);
        endNodes = byEnd;
        for (int i = 0; i < count; i++) {
            endNodes[i] = ends[sides[i]];
            if (i > 0 && endNodes[i] == endNodes[i - 1] && cells.startNode[sides[i]] == cells.startNode[sides[i - 1]]) {
                repeats.add(i);
            }
        }
    }

    private static int[] offsets(int[] keys, int keyCount) {
        int[] offsets = new int[keyCount + 1];
        for (int key : keys) {
            offsets[key + 1]++;
        }
        for (int key = 0; key < keyCount; key++) {
            offsets[key + 1] += offsets[key];
        }
        return offsets;
    }

    private void distribute(int[] from, int[] nodeOf, int[] to) {
        int[] next = firstFromNode.clone();
        for (int side : from) {
            to[next[nodeOf[side]]++] = side;
        }
    }

    /** A side that runs from one node to the other, or -1. */
    int find(int start, int end) {
        int found = Arrays.binarySearch(endNodes, firstFromNode[start], firstFromNode[start + 1], end);
        return found < 0 ? -1 : sides[found];
    }

    /** For each side, one that runs the other way, or -1. */
    int[] twins() {
        int[] twin = new int[sides.length];
        Arrays.fill(twin, -1);
        for (int node = 0; node + 1 < firstFromNode.length; node++) {
            for (int i = firstFromNode[node]; i < firstFromNode[node + 1]; i++) {
                int opposite = node < endNodes[i] ? find(endNodes[i], node) : -1;
                if (opposite >= 0) {
                    twin[sides[i]] = opposite;
                    twin[opposite] = sides[i];
                }
            }
        }
        return twin;
    }

    /** How many sides run the same way along the same edge as an earlier side; none do in a valid mesh. */
    int repeatCount() {
        return repeats.size();
    }

    int repeatingSide(int repeat) {
        return sides[repeats.get(repeat)];
    }

    int repeatedSide(int repeat) {
        return sides[repeats.get(repeat) - 1];
    }
}
