package io.polyflux.mesh.io;

import io.polyflux.error.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A frame of Lagrange cells, or one that several ranks wrote. Its elements do not make a mesh, but each names the cell
 * that it is part of.
 */
final class FramePieces {
    private final VtkXmlFile file;
    private final XmlElement grid;
    private final int count;
    private final int[] cellOf;

    private FramePieces(VtkXmlFile file) {
        this.file = file;
        grid = file.root.child("UnstructuredGrid").child("Piece");
        count = grid.count("NumberOfCells");
        cellOf = file.indices(VtuCells.array(grid.child("CellData"), FrameCells.CELL), count);
        if (count == 0) {
            throw incomplete();
        }
    }

    /** Reads a {@code .vtu} file, or all that a {@code .pvtu} file lists. */
    static FrameCells read(VtkXmlFile file, Path path) {
        if (!file.root.required("type").strip().equals("PUnstructuredGrid")) {
            return joined(List.of(new FramePieces(file)));
        }
        XmlElement list = file.root.child("PUnstructuredGrid");
        list.child("Piece");
        return joined(list.children("Piece").stream()
                .map(piece ->
                        new FramePieces(new VtkXmlFile(Source.read(path.resolveSibling(piece.required("Source"))))))
                .toList());
    }

    private static FrameCells joined(List<FramePieces> files) {
        int[] named =
                files.stream().flatMapToInt(one -> Arrays.stream(one.cellOf)).toArray();
        int cells = (int) Arrays.stream(named).distinct().count();
        if (Arrays.stream(named).anyMatch(cell -> cell >= cells)) {
            throw files.get(0).incomplete();
        }
        FrameCells frame =
                new FrameCells(new double[cells], new double[cells], new double[cells], new LinkedHashMap<>());
        for (FramePieces one : files) {
            one.addData(frame.data(), cells);
            one.addGeometry(frame);
        }
        return frame;
    }

    private InputException incomplete() {
        return grid.error("the array \"" + FrameCells.CELL + "\" leaves cells out, so this is only part of a frame");
    }

    private void addGeometry(FrameCells frame) {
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

    private void addData(Map<String, double[]> data, int cells) {
        for (XmlElement array : grid.child("CellData").children("DataArray")) {
            int width = array.optional("NumberOfComponents").isPresent() ? array.count("NumberOfComponents") : 1;
            double[] values = file.values(array, (long) width * count);
            String[] names = GmshData.fieldNames(array.required("Name"), width);
            for (int component = 0; component < width; component++) {
                double[] byCell = data.computeIfAbsent(names[component], name -> new double[cells]);
                for (int piece = 0; piece < count; piece++) {
                    byCell[cellOf[piece]] = values[width * piece + component];
                }
            }
        }
    }
}
