package io.polyflux.mesh.io;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** A frame of Lagrange cells. They share no points, so they are not a mesh, but each names the cell it is part of. */
final class FramePieces {
    private final VtkXmlFile file;
    private final XmlElement grid;
    private final int count;
    private final int[] cellOf;
    private final int cells;

    FramePieces(VtkXmlFile file) {
        this.file = file;
        grid = file.root.child("UnstructuredGrid").child("Piece");
        count = grid.count("NumberOfCells");
        cellOf = file.indices(VtuCells.array(grid.child("CellData"), FrameCells.CELL), count);
        cells = (int) Arrays.stream(cellOf).distinct().count();
        if (cells == 0 || Arrays.stream(cellOf).anyMatch(cell -> cell >= cells)) {
            throw grid.error("the array \"" + FrameCells.CELL + "\" leaves cells out, so this is only part of a frame");
        }
    }

    FrameCells joined() {
        FrameCells frame = new FrameCells(new double[cells], new double[cells], new double[cells], data());
        XmlElement section = grid.child("Cells");
        int[] types = file.indices(VtuCells.array(section, "types"), count);
        int[] ends = file.indices(VtuCells.array(section, "offsets"), count);
        int[] nodes = file.indices(VtuCells.array(section, "connectivity"), ends[count - 1]);
        int pointCount = grid.count("NumberOfPoints");
        double[] points = file.values(grid.child("Points").child("DataArray"), 3L * pointCount);
        if (Arrays.stream(nodes).anyMatch(node -> node >= pointCount)) {
            throw section.error("an element refers to a point beyond the " + pointCount + " that there are");
        }
        for (int piece = 0; piece < count; piece++) {
            int first = piece == 0 ? 0 : ends[piece - 1];
            int size = ends[piece] - first;
            int corners = VtkCellType.of(types[piece])
                    .filter(type -> type.dimension == 2 && type.allows(size) && first + size <= nodes.length)
                    .orElseThrow(() -> section.error("an element is not a piece of a cell, so this is not a frame"))
                    .corners(size);
            for (int k = first + 1; k + 1 < first + corners; k++) {
                addTriangle(frame, cellOf[piece], points, 3 * nodes[first], 3 * nodes[k], 3 * nodes[k + 1]);
            }
        }
        return frame;
    }

    private static void addTriangle(FrameCells frame, int cell, double[] points, int a, int b, int c) {
        double bx = points[b] - points[a];
        double by = points[b + 1] - points[a + 1];
        double cx = points[c] - points[a];
        double cy = points[c + 1] - points[a + 1];
        double area = (bx * cy - cx * by) / 2;
        frame.area()[cell] += area;
        double share = area / frame.area()[cell];
        frame.centroidX()[cell] += share * (points[a] + (bx + cx) / 3 - frame.centroidX()[cell]);
        frame.centroidY()[cell] += share * (points[a + 1] + (by + cy) / 3 - frame.centroidY()[cell]);
    }

    private Map<String, double[]> data() {
        Map<String, double[]> data = new LinkedHashMap<>();
        for (XmlElement array : grid.child("CellData").children("DataArray")) {
            int width = array.optional("NumberOfComponents").isPresent() ? array.count("NumberOfComponents") : 1;
            double[] values = file.values(array, (long) width * count);
            String[] names = GmshData.fieldNames(array.required("Name"), width);
            for (int component = 0; component < width; component++) {
                double[] byCell = new double[cells];
                for (int piece = 0; piece < count; piece++) {
                    byCell[cellOf[piece]] = values[width * piece + component];
                }
                data.put(names[component], byCell);
            }
        }
        return data;
    }
}
