package io.polyflux.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongToIntFunction;

/** Carries a draft's names and data over from the file's numbers to the mesh's sides, cells and nodes. */
final class Labeller {
    private final Draft draft;
    private final NodeTable nodes;
    private final Topology topology;
    private final Map<String, int[]> boundaries = new LinkedHashMap<>();
    private final Map<String, int[]> interiorLines = new LinkedHashMap<>();
    private final Map<String, int[]> regions = new LinkedHashMap<>();
    /** Counted from 1. It keeps a cell that the file repeats from entering a region twice. */
    private final int[] lastRegionOf;

    Labeller(Draft draft, NodeTable nodes, Topology topology) {
        this.draft = draft;
        this.nodes = nodes;
        this.topology = topology;
        this.lastRegionOf = new int[topology.cells.count()];
    }

    Labels labels() {
        draft.lines.forEach(this::placeLines);
        draft.regions.forEach(this::placeRegion);
        Map<String, double[]> nodeData = spread(draft.nodeData, nodes.nodes.count(), nodes::meshNode);
        return new Labels(boundaries, interiorLines, regions, nodeData, cellData());
    }

    private void placeLines(String name, List<Draft.Line> lines) {
        IntList boundary = new IntList();
        IntList interior = new IntList();
        BitSet seen = new BitSet();
        int strays = 0;
        for (Draft.Line line : lines) {
            int side = sideAlong(name, line);
            if (line.onlyIfOnBoundary() && (side < 0 || topology.twin[side] >= 0)) {
                continue;
            }
            if (side < 0) {
                strays++;
                continue;
            }
            int twin = topology.twin[side];
            int edge = Math.max(side, twin);
            if (!seen.get(edge)) {
                seen.set(edge);
                (twin < 0 ? boundary : interior).add(side);
            }
        }
        if (boundary.size() > 0) {
            boundaries.put(name, boundary.toArray());
        }
        if (interior.size() > 0) {
            interiorLines.put(name, interior.toArray());
        }
        if (strays > 0) {
            draft.warn(strays + " of the " + lines.size() + " lines in \"" + name
                    + "\" are not the edge of any cell, and are ignored");
        }
    }

    /** The side that runs as the line does, or else the one against it, or else -1. */
    private int sideAlong(String name, Draft.Line line) {
        int start = meshNode(name, line, line.start());
        int end = meshNode(name, line, line.end());
        if (start < 0 || end < 0) {
            return -1;
        }
        int forward = topology.sides.find(start, end);
        return forward >= 0 ? forward : topology.sides.find(end, start);
    }

    private int meshNode(String name, Draft.Line line, long number) {
        if (!nodes.exists(number)) {
            throw draft.errorAt(
                    line.position(), "a line of \"" + name + "\" refers to node " + number + ", which does not exist");
        }
        return nodes.meshNode(number);
    }

    private void placeRegion(String name, IntList draftCells) {
        IntList members = new IntList();
        for (int i = 0; i < draftCells.size(); i++) {
            int cell = topology.meshCell[draftCells.get(i)];
            if (lastRegionOf[cell] <= regions.size()) {
                lastRegionOf[cell] = regions.size() + 1;
                members.add(cell);
            }
        }
        regions.put(name, members.toArray());
    }

    private Map<String, double[]> cellData() {
        if (draft.cellData.isEmpty()) {
            return Map.of();
        }
        NumberIndex elements = new NumberIndex(draft.cellNumbers.toArray());
        return spread(draft.cellData, topology.cells.count(), number -> {
            int draftCell = elements.indexOf(number);
            return draftCell < 0 ? -1 : topology.meshCell[draftCell];
        });
    }

    private static Map<String, double[]> spread(
            Map<String, Draft.Values> fields, int count, LongToIntFunction indexOf) {
        Map<String, double[]> spread = new LinkedHashMap<>();
        fields.forEach((name, field) -> {
            double[] values = new double[count];
            Arrays.fill(values, Double.NaN);
            for (int i = 0; i < field.numbers().size(); i++) {
                int index = indexOf.applyAsInt(field.numbers().get(i));
                if (index >= 0) {
                    values[index] = field.values().get(i);
                }
            }
            spread.put(name, values);
        });
        return spread;
    }
}
