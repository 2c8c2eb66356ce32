package io.polyflux.mesh;

import io.polyflux.error.InputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** A draft's cells made counter-clockwise, each kept once, and joined to their neighbours. */
final class Topology {
    final Cells cells;
    final SideIndex sides;
    final int[] twin;
    /** The mesh cell that each cell of the draft became. */
    final int[] meshCell;

    private final Draft draft;
    private final int[] draftCell;
    private final BitSet reversed = new BitSet();

    Topology(Draft draft, NodeTable table) {
        this.draft = draft;
        Cells written = new Cells(table.nodes, draft.firstCorner.toArray(), table.corners, draft.cellNumbers.toArray());
        for (int cell = 0; cell < written.count(); cell++) {
            checkAndOrient(written, cell);
        }
        SideIndex writtenSides = new SideIndex(written);
        int[] original = originals(written, writtenSides);
        meshCell = new int[written.count()];
        IntList kept = new IntList();
        for (int cell = 0; cell < meshCell.length; cell++) {
            if (original[cell] < 0) {
                meshCell[cell] = kept.size();
                kept.add(cell);
            } else {
                meshCell[cell] = meshCell[original[cell]];
            }
        }
        draftCell = kept.toArray();
        boolean allKept = draftCell.length == written.count();
        cells = allKept ? written : written.select(draftCell);
        sides = allKept ? writtenSides : new SideIndex(cells);
        if (sides.repeatCount() > 0) {
            throw sharedSideError();
        }
        twin = sides.twins();
    }

    private void checkAndOrient(Cells written, int cell) {
        Optional<String> fault = ShapeCheck.faultOf(written, cell);
        if (fault.isPresent()) {
            throw draft.errorInCell(cell, written.describe(cell) + " " + fault.get());
        }
        if (written.area[cell] < 0) {
            written.reverse(cell);
            reversed.set(cell);
        }
    }

    /** For each cell, an earlier one with the same corners, or -1. MSH 2 repeats a cell for each of its groups. */
    private static int[] originals(Cells written, SideIndex index) {
        int[] original = new int[written.count()];
        Arrays.fill(original, -1);
        for (int repeat = 0; repeat < index.repeatCount(); repeat++) {
            int earlier = index.repeatedSide(repeat);
            int later = index.repeatingSide(repeat);
            if (original[written.cellOf[later]] < 0 && sameOutline(written, earlier, later)) {
                original[written.cellOf[later]] = written.cellOf[earlier];
            }
        }
        return original;
    }

    private static boolean sameOutline(Cells written, int sideA, int sideB) {
        int a = sideA;
        int b = sideB;
        do {
            a = written.nextSide(a);
            b = written.nextSide(b);
        } while (a != sideA && written.startNode[a] == written.startNode[b]);
        return a == sideA && b == sideB;
    }

    /** Two counter-clockwise cells that run the same way along an edge lie on the same side of it. */
    private InputException sharedSideError() {
        int earlier = sides.repeatedSide(0);
        int later = sides.repeatingSide(0);
        int opposite = sides.find(cells.endNode(later), cells.startNode[later]);
        String both = cells.describe(cells.cellOf[later]) + " and " + cells.describe(cells.cellOf[earlier]);
        String cause = opposite < 0
                ? "overlapping cells: the mesh is folded, with " + both + " on the same side of "
                        + cells.describeEdge(later)
                : "non-manifold mesh: " + cells.describeEdge(later) + " belongs to three cells: "
                        + cells.describe(cells.cellOf[opposite]) + ", " + both;
        return errorIn(cells.cellOf[later], cause);
    }

    InputException errorIn(int cell, String cause) {
        return draft.errorInCell(draftCell[cell], cause);
    }

    /** The draft's high-order nodes, put in the order of the mesh's sides. */
    Curves curves(NodeTable table) {
        if (draft.curveNodes.size() == 0) {
            return Curves.NONE;
        }
        int[] first = new int[twin.length + 1];
        double[] offsetX = new double[draft.curveNodes.size()];
        double[] offsetY = new double[draft.curveNodes.size()];
        for (int side = 0; side < twin.length; side++) {
            int cell = cells.cellOf[side];
            int written = draftCell[cell];
            int from = draft.firstCurveNode.get(written);
            int to = draft.firstCurveNode.get(written + 1);
            int perSide = (to - from) / cells.sidesOf(cell);
            for (int k = 0; k < perSide; k++) {
                int round = (side - cells.firstSide[cell]) * perSide + k;
                long number = draft.curveNodes.get(reversed.get(written) ? to - 1 - round : from + round);
                int node = table.require(number, written);
                offsetX[first[side] + k] = table.fileX(node) - cells.nodes.fileX[cells.startNode[side]];
                offsetY[first[side] + k] = table.fileY(node) - cells.nodes.fileY[cells.startNode[side]];
            }
            first[side + 1] = first[side] + perSide;
        }
        return new Curves(first, offsetX, offsetY);
    }
}
