package io.polyflux.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The nodes of a mesh that is made from another. The parent's nodes keep their numbers; the midpoints of its edges and
 * the hubs of its cells are made when first asked for, with heights and data interpolated.
 */
final class DerivedNodes {
    private final Mesh parent;
    private final MeshBuilder builder;
    private final boolean followCurves;
    private final Map<String, double[]> data = new LinkedHashMap<>();
    private final BitSet made = new BitSet();
    private final double[] x;
    private final double[] y;
    private long nextCurveNode;

    DerivedNodes(Mesh parent, MeshBuilder builder, boolean followCurves) {
        this.parent = parent;
        this.builder = builder;
        this.followCurves = followCurves;
        parent.nodeDataNames()
                .forEach(name -> data.put(name, parent.nodeData(name).orElseThrow()));
        x = new double[parent.nodeCount() + parent.sideCount() + parent.cellCount()];
        y = new double[x.length];
        nextCurveNode = x.length;
        for (int node = 0; node < parent.nodeCount(); node++) {
            make(node, Blend.only(node), 0, 0);
        }
    }

    boolean isParents(int node) {
        return node < parent.nodeCount();
    }

    boolean hasMidpoint(int side) {
        return made.get(midpointNumber(side));
    }

    int midpoint(int side) {
        return madeIn(parent.cellOf(side), midpointNumber(side));
    }

    int hub(int cell) {
        return madeIn(cell, parent.nodeCount() + parent.sideCount() + cell);
    }

    Outline outline(int[] corners) {
        return new Outline(corners, node -> x[node], node -> y[node]);
    }

    Segment segment(int from, int to) {
        return new Segment(x[from], y[from], x[to], y[to]);
    }

    /** How many extra nodes each side of a piece of this cell needs in order to keep its shape. */
    int curveNodesPerSide(int cell) {
        return followCurves && new Bulge(parent, cell).exists() ? parent.curveNodeCount(parent.firstSide(cell)) : 0;
    }

    /** A new node within a parent cell, at a fraction of the way from one node to another. */
    long curveNode(int cell, int from, int to, double fraction) {
        double[] start = weightsIn(cell, from);
        double[] weights = weightsIn(cell, to);
        Arrays.setAll(weights, i -> start[i] + fraction * (weights[i] - start[i]));
        Blend blend = new Blend(parent.corners(cell), weights);
        Bulge bulge = new Bulge(parent, cell);
        builder.addNode(
                nextCurveNode,
                blend.of(parent::fileX) + bulge.x(weights),
                blend.of(parent::fileY) + bulge.y(weights),
                blend.of(parent::nodeZ));
        return nextCurveNode++;
    }

    private int midpointNumber(int side) {
        return parent.nodeCount() + Math.max(side, parent.twin(side));
    }

    private int madeIn(int cell, int node) {
        if (!made.get(node)) {
            double[] weights = weightsIn(cell, node);
            Bulge bulge = new Bulge(parent, cell);
            boolean curved = curveNodesPerSide(cell) > 0;
            Blend blend = new Blend(parent.corners(cell), weights);
            make(node, blend, curved ? bulge.x(weights) : 0, curved ? bulge.y(weights) : 0);
        }
        return node;
    }

    /** A corner, a midpoint or the hub of a cell, as weights of its corners. */
    private double[] weightsIn(int cell, int node) {
        double[] weights = new double[parent.sidesOf(cell)];
        for (int corner = 0; corner < weights.length; corner++) {
            int side = parent.firstSide(cell) + corner;
            if (node == parent.startNode(side)) {
                weights[corner] = 1;
                return weights;
            }
            if (node == midpointNumber(side)) {
                weights[corner] = 0.5;
                weights[(corner + 1) % weights.length] = 0.5;
                return weights;
            }
        }
        return outline(parent.corners(cell)).hub();
    }

    private void make(int node, Blend blend, double shiftX, double shiftY) {
        made.set(node);
        x[node] = blend.of(parent::fileX) + shiftX;
        y[node] = blend.of(parent::fileY) + shiftY;
        builder.addNode(node, x[node], y[node], blend.of(parent::nodeZ));
        data.forEach((name, values) -> builder.addNodeValue(name, node, blend.of(corner -> values[corner])));
    }
}
