package io.polyflux.mesh.io;

import io.polyflux.mesh.MeshBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Reads the {@code <Cells>} of each piece of a VTU file in turn. */
final class VtuCells {
    private final VtkXmlFile file;
    private final MeshBuilder builder;
    private long cellsRead;
    /** A strip is several cells, which are numbered after the file's own. */
    private long nextSpareNumber;

    /** A cell or an edge of the mesh, and the cell of the piece that it came from. */
    sealed interface Item {
        int index();
    }

    record Cell(int index, long number, int handle) implements Item {}

    record Edge(int index, long start, long end) implements Item {}

    VtuCells(VtkXmlFile file, MeshBuilder builder, long cellsInFile) {
        this.file = file;
        this.builder = builder;
        this.nextSpareNumber = cellsInFile;
    }

    /** Adds all cells but the skipped ones; {@code nodes} has the node for each of the piece's points. */
    List<Item> read(XmlElement piece, long[] nodes, BitSet skipped) {
        XmlElement section = piece.child("Cells");
        int count = piece.count("NumberOfCells");
        int[] codes = file.indices(array(section, "types"), count);
        int[] ends = file.indices(array(section, "offsets"), count);
        int[] connectivity = file.indices(array(section, "connectivity"), ends[count - 1]);
        List<Item> items = new ArrayList<>();
        builder.at(section.line);
        for (int index = 0; index < count; index++, cellsRead++) {
            int start = index == 0 ? 0 : ends[index - 1];
            if (ends[index] < start || ends[index] > connectivity.length) {
                throw section.error("the offsets do not rise steadily at element " + cellsRead);
            }
            long[] points = nodesOf(section, Arrays.copyOfRange(connectivity, start, ends[index]), nodes);
            VtkCellType type = typeOf(section, codes[index], points.length);
            if (!skipped.get(index)) {
                add(index, type, points, items);
            }
        }
        return items;
    }

    static XmlElement array(XmlElement section, String name) {
        return section.children("DataArray").stream()
                .filter(array -> array.optional("Name").orElse("").strip().equals(name))
                .findFirst()
                .orElseThrow(() -> section.error("<" + section.name + "> has no array \"" + name + "\""));
    }

    private long[] nodesOf(XmlElement section, int[] points, long[] nodes) {
        long[] found = new long[points.length];
        for (int i = 0; i < points.length; i++) {
            if (points[i] >= nodes.length) {
                throw section.error("element " + cellsRead + " refers to point " + points[i]
                        + ", but its piece has only " + nodes.length + " points, numbered from 0");
            }
            found[i] = nodes[points[i]];
        }
        return found;
    }

    private VtkCellType typeOf(XmlElement section, int code, int points) {
        VtkCellType type = VtkCellType.of(code)
                .orElseThrow(() -> section.error(
                        VtkCellType.isSolid(code)
                                ? "this is a 3D mesh: it holds tetrahedra or other solids (VTK cell type " + code
                                        + "); save a plane surface or a slice"
                                : "element " + cellsRead + " has type " + code
                                        + ", which is not one of VTK's points, lines or polygons"));
        if (!type.allows(points)) {
            throw section.error("element " + cellsRead + " has " + points + " points, which VTK cell type " + code
                    + " cannot have");
        }
        return type;
    }

    private void add(int index, VtkCellType type, long[] points, List<Item> items) {
        if (type == VtkCellType.TRIANGLE_STRIP) {
            addStrip(index, points, items);
        } else if (type.dimension == 2) {
            type.putInOrder(points);
            int handle = builder.addCell(
                    cellsRead, type.corners(points.length), type.extraNodesPerSide(points.length), points);
            items.add(new Cell(index, cellsRead, handle));
        } else if (type.dimension == 1) {
            int edges = type == VtkCellType.POLY_LINE ? points.length - 1 : 1;
            for (int i = 0; i < edges; i++) {
                items.add(new Edge(index, points[i], points[i + 1]));
            }
        }
    }

    /** A strip turns a corner by repeating a point, which makes no triangle. */
    private void addStrip(int index, long[] points, List<Item> items) {
        for (int i = 0; i + 2 < points.length; i++) {
            long[] corners = Arrays.copyOfRange(points, i, i + 3);
            if (Arrays.stream(corners).distinct().count() == 3) {
                long number = i == 0 ? cellsRead : nextSpareNumber++;
                items.add(new Cell(index, number, builder.addCell(number, corners)));
            }
        }
    }
}
