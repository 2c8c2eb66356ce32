package io.polyflux.mesh;

import io.polyflux.error.InputException;
import java.util.ArrayList;
import java.util.Map;
import java.util.function.LongFunction;

/**
 * What every reader feeds. Nodes, cells and names may come in any order, under the file's own numbers.
 *
 * <p>{@link #build} turns cells counter-clockwise, drops repeated cells and unused nodes, finds neighbours, and makes
 * every check that does not depend on the format.
 */
public final class MeshBuilder {
    /** Checking one polygon takes time quadratic in its corners. */
    static final int MAX_CORNERS = 1000;
    /** Far beyond any real coordinate, and far below where a moment would overflow. */
    private static final double MAX_COORDINATE = 1e30;
    /** Each data field takes a full array, however few values the file gives. */
    private static final int MAX_FIELDS = 256;

    private final Draft draft;
    private long position;

    /** For a mesh that is not read from a file; {@code source} heads every message. */
    public MeshBuilder(String source) {
        this(source, unused -> source);
    }

    /** For a file; {@code places} turns a position given to {@link #at} into words, such as "bay.msh:12". */
    public MeshBuilder(String source, LongFunction<String> places) {
        draft = new Draft(source, places);
    }

    /** Sets where in the file the items added next are written. */
    public MeshBuilder at(long newPosition) {
        position = newPosition;
        return this;
    }

    public void addNode(long number, double x, double y, double z) {
        if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) <= MAX_COORDINATE)) {
            throw draft.errorAt(
                    position,
                    "node " + number + " is at (" + x + ", " + y + ", " + z + "); coordinates must be finite and below "
                            + MAX_COORDINATE);
        }
        draft.nodeNumbers.add(number);
        draft.nodePositions.add(position);
        draft.x.add(x);
        draft.y.add(y);
        draft.z.add(z);
    }

    /** Adds a polygon, whose corners may run either way round, and returns its handle for {@link #addToRegion}. */
    public int addCell(long number, long... corners) {
        return addCell(number, corners.length, 0, corners);
    }

    /** Adds a high-order cell. {@code nodes} starts with the corners, then the extra nodes of each side in turn. */
    public int addCell(long number, int corners, int extraNodesPerSide, long[] nodes) {
        if (corners < 3 || corners > MAX_CORNERS) {
            throw draft.errorAt(
                    position, "element " + number + " has " + corners + " corners; a cell has 3 to " + MAX_CORNERS);
        }
        for (int i = 0; i < corners; i++) {
            draft.corners.add(nodes[i]);
        }
        for (int i = 0; i < corners * extraNodesPerSide; i++) {
            draft.curveNodes.add(nodes[corners + i]);
        }
        draft.firstCorner.add(draft.corners.size());
        draft.firstCurveNode.add(draft.curveNodes.size());
        draft.cellPositions.add(position);
        draft.cellNumbers.add(number);
        return draft.cellNumbers.size() - 1;
    }

    public void addToRegion(String name, int cellHandle) {
        draft.regions.computeIfAbsent(name, unused -> new IntList()).add(cellHandle);
    }

    /** Names the edge between two nodes. Where it lies decides whether it is a boundary or an interior line. */
    public void addLine(String name, long startNode, long endNode) {
        draft.lines
                .computeIfAbsent(name, unused -> new ArrayList<>())
                .add(new Draft.Line(startNode, endNode, position));
    }

    public void addNodeValue(String name, long node, double value) {
        addValue(draft.nodeData, name, node, value);
    }

    public void addCellValue(String name, long element, double value) {
        addValue(draft.cellData, name, element, value);
    }

    private void addValue(Map<String, Draft.Values> fields, String name, long number, double value) {
        Draft.Values field = fields.computeIfAbsent(name, unused -> new Draft.Values(new LongList(), new DoubleList()));
        if (fields.size() > MAX_FIELDS) {
            throw draft.errorAt(position, "more than " + MAX_FIELDS + " data fields; save the mesh with fewer");
        }
        field.numbers().add(number);
        field.values().add(value);
    }

    public void warn(String warning) {
        draft.warn(warning);
    }

    public int cellCount() {
        return draft.cellNumbers.size();
    }

    /**
     * Checks and assembles the mesh. Call it once.
     *
     * @throws InputException naming the place, the element and its coordinates
     */
    public Mesh build() {
        if (cellCount() == 0) {
            throw new InputException(draft.source + ": no 2D cells");
        }
        NodeTable nodes = new NodeTable(draft);
        Topology topology = new Topology(draft, nodes);
        BoundaryCheck.run(draft, topology);
        Labels labels = new Labeller(draft, nodes, topology).labels();
        return new Mesh(topology.cells, topology.twin, topology.curves(nodes), labels, draft.warnings);
    }
}
