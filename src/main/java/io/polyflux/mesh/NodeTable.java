package io.polyflux.mesh;

/** Resolves a draft's node numbers, keeps the nodes that are corners, and lays them in the x-y plane. */
final class NodeTable {
    /** A mesh thinner than this fraction of its width is flat in that direction. */
    private static final double FLAT = 1e-12;

    final Nodes nodes;
    /** The mesh node at each corner of the draft. */
    final int[] corners;

    private final Draft draft;
    private final NumberIndex index;
    private final int[] meshNode;
    private final Axes axes;

    /** Which of the file's coordinates serve as x, y and height. */
    private record Axes(DoubleList x, DoubleList y, DoubleList height) {}

    NodeTable(Draft draft) {
        this.draft = draft;
        index = new NumberIndex(draft.nodeNumbers.toArray());
        meshNode = new int[draft.nodeNumbers.size()];
        corners = new int[draft.corners.size()];
        boolean[] isCorner = new boolean[meshNode.length];
        for (int cell = 0; cell < draft.cellNumbers.size(); cell++) {
            resolveCorners(cell, isCorner);
        }
        IntList kept = new IntList();
        for (int node = 0; node < meshNode.length; node++) {
            requireOnePlace(node);
            meshNode[node] = isCorner[node] ? kept.size() : -1;
            if (isCorner[node]) {
                kept.add(node);
            }
        }
        for (int i = 0; i < corners.length; i++) {
            corners[i] = meshNode[corners[i]];
        }
        int[] used = kept.toArray();
        axes = chooseAxes(used);
        nodes = new Nodes(axes.x.select(used), axes.y.select(used), axes.height.select(used));
    }

    private void resolveCorners(int cell, boolean[] isCorner) {
        for (int i = draft.firstCorner.get(cell); i < draft.firstCorner.get(cell + 1); i++) {
            corners[i] = require(draft.corners.get(i), cell);
            isCorner[corners[i]] = true;
        }
    }

    /** Partitioned files may repeat a node, which is harmless if it stays where it was. */
    private void requireOnePlace(int node) {
        long number = draft.nodeNumbers.get(node);
        int first = index.indexOf(number);
        if (draft.x.get(first) != draft.x.get(node)
                || draft.y.get(first) != draft.y.get(node)
                || draft.z.get(first) != draft.z.get(node)) {
            throw draft.errorAt(
                    draft.nodePositions.get(node),
                    "node " + number + " is defined twice, at " + describe(first) + " and at " + describe(node));
        }
    }

    private Axes chooseAxes(int[] used) {
        double x = Range.of(draft.x.select(used)).width();
        double y = Range.of(draft.y.select(used)).width();
        double z = Range.of(draft.z.select(used)).width();
        if (y < FLAT * Math.min(x, z)) {
            draft.warn("the mesh lies in the x-z plane; its z is used as y");
            return new Axes(draft.x, draft.z, draft.y);
        }
        if (x < FLAT * Math.min(y, z)) {
            draft.warn("the mesh lies in the y-z plane; its y is used as x, and its z as y");
            return new Axes(draft.y, draft.z, draft.x);
        }
        return new Axes(draft.x, draft.y, draft.z);
    }

    /** The draft's index of a node that one of its cells refers to. */
    int require(long number, int cell) {
        int node = index.indexOf(number);
        if (node < 0) {
            throw draft.errorInCell(
                    cell,
                    "element " + draft.cellNumbers.get(cell) + whereabouts(cell) + " refers to node " + number
                            + ", which does not exist");
        }
        return node;
    }

    private String whereabouts(int cell) {
        for (int i = draft.firstCorner.get(cell); i < draft.firstCorner.get(cell + 1); i++) {
            int node = index.indexOf(draft.corners.get(i));
            if (node >= 0) {
                return " with a corner at " + describe(node);
            }
        }
        return "";
    }

    private String describe(int draftNode) {
        return Nodes.format(draft.x.get(draftNode), draft.y.get(draftNode), 0);
    }

    boolean exists(long number) {
        return index.indexOf(number) >= 0;
    }

    /** The mesh node with this number in the file, or -1 if it is no cell's corner. */
    int meshNode(long number) {
        int node = index.indexOf(number);
        return node < 0 ? -1 : meshNode[node];
    }

    double fileX(int draftNode) {
        return axes.x.get(draftNode);
    }

    double fileY(int draftNode) {
        return axes.y.get(draftNode);
    }
}
