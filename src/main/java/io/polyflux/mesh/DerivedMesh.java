package io.polyflux.mesh;

import java.util.LinkedHashMap;
import java.util.Map;

/** Builds a mesh over the same ground as its parent, and hands the parent's names and data down to it. */
final class DerivedMesh {
    final DerivedNodes nodes;

    private final Mesh parent;
    private final MeshBuilder builder;
    private final Memberships regions;
    private final Map<String, double[]> cellData = new LinkedHashMap<>();

    /** The {@code name} heads any message about the new mesh. */
    DerivedMesh(Mesh parent, String name, boolean followCurves) {
        requireUnjoined(parent);
        this.parent = parent;
        builder = new MeshBuilder(name);
        nodes = new DerivedNodes(parent, builder, followCurves);
        regions = new Memberships(parent.regions(), parent.cellCount());
        parent.cellDataNames()
                .forEach(field -> cellData.put(field, parent.cellData(field).orElseThrow()));
    }

    private static void requireUnjoined(Mesh mesh) {
        for (int side = 0; side < mesh.sideCount(); side++) {
            if (mesh.twin(side) >= 0 && mesh.startNode(mesh.twin(side)) != mesh.endNode(side)) {
                throw new IllegalArgumentException("join periodic sides after refining or taking the dual, not before");
            }
        }
    }

    /** Adds a cell that lies within one cell of the parent. */
    void addPiece(int parentCell, int... corners) {
        addCell(Blend.only(parentCell), corners, nodes.curveNodesPerSide(parentCell));
    }

    /** Adds a straight-sided cell that takes a share of several cells, all in the same regions. */
    void addCell(Blend parents, int[] corners) {
        addCell(parents, corners, 0);
    }

    private void addCell(Blend parents, int[] corners, int curveNodesPerSide) {
        int parentCell = parents.items()[0];
        long[] all = new long[corners.length * (1 + curveNodesPerSide)];
        for (int i = 0; i < corners.length; i++) {
            all[i] = corners[i];
            for (int k = 0; k < curveNodesPerSide; k++) {
                all[corners.length + i * curveNodesPerSide + k] = nodes.curveNode(
                        parentCell, corners[i], corners[(i + 1) % corners.length], (k + 1.0) / (curveNodesPerSide + 1));
            }
        }
        long number = builder.cellCount() + 1L;
        int handle = builder.addCell(number, corners.length, curveNodesPerSide, all);
        regions.namesOf(parentCell).forEach(name -> builder.addToRegion(name, handle));
        cellData.forEach((name, values) -> builder.addCellValue(name, number, parents.of(cell -> values[cell])));
    }

    /** The parent's warnings stand for the new mesh too, which would only find the same seams again. */
    Mesh build() {
        parent.boundaries().forEach(this::addLines);
        parent.interiorLines().forEach(this::addLines);
        return builder.build().withWarnings(parent.warnings());
    }

    private void addLines(String name, int[] sides) {
        for (int side : sides) {
            if (nodes.hasMidpoint(side)) {
                builder.addLine(name, parent.startNode(side), nodes.midpoint(side));
                builder.addLine(name, nodes.midpoint(side), parent.endNode(side));
            } else {
                builder.addLine(name, parent.startNode(side), parent.endNode(side));
            }
        }
    }
}
