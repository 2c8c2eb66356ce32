package io.polyflux.mesh.io;

import io.polyflux.mesh.MeshBuilder;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;

/** Reads the point and cell arrays of one piece of a VTU file, as data or as the names of groups. */
record VtuData(VtkXmlFile file, MeshBuilder builder, XmlElement piece) {
    private static final String GHOSTS = "vtkGhostType";
    /** The flags of a cell that another piece owns, and of one that is hidden. */
    private static final int DUPLICATE_OR_HIDDEN = 1 | 32;
    /** Where meshio and Gmsh put the numbers of physical groups. */
    private static final Set<String> GROUP_NUMBERS = Set.of("gmsh:physical", "CellEntityIds");

    /** The cells that are not really part of this piece. */
    BitSet ghosts() {
        BitSet ghosts = new BitSet();
        for (XmlElement array : arrays("CellData")) {
            if (nameOf(array).equals(GHOSTS)) {
                int[] flags = file.indices(array, piece.count("NumberOfCells"));
                for (int cell = 0; cell < flags.length; cell++) {
                    ghosts.set(cell, (flags[cell] & DUPLICATE_OR_HIDDEN) != 0);
                }
            }
        }
        return ghosts;
    }

    void readPointData(long[] nodes) {
        forEachField("PointData", nodes.length, (name, values) -> {
            for (int point = 0; point < nodes.length; point++) {
                builder.addNodeValue(name, nodes[point], values.applyAsDouble(point));
            }
        });
    }

    void readCellData(List<VtuCells.Item> items) {
        forEachField("CellData", piece.count("NumberOfCells"), (name, values) -> {
            Optional<String> group = groupFlaggedBy(name);
            for (VtuCells.Item item : items) {
                double value = values.applyAsDouble(item.index());
                if (group.isPresent() || GROUP_NUMBERS.contains(name)) {
                    if (value > 0) {
                        addToGroup(group.orElseGet(() -> Long.toString((long) value)), item);
                    }
                } else if (item instanceof VtuCells.Cell cell) {
                    builder.addCellValue(name, cell.number(), value);
                }
            }
        });
    }

    private static Optional<String> groupFlaggedBy(String arrayName) {
        return List.of(VtuMeshWriter.BOUNDARY, VtuMeshWriter.LINE, VtuMeshWriter.REGION).stream()
                .filter(prefix -> arrayName.startsWith(prefix) && arrayName.length() > prefix.length())
                .map(prefix -> arrayName.substring(prefix.length()))
                .findFirst();
    }

    private void addToGroup(String name, VtuCells.Item item) {
        if (item instanceof VtuCells.Cell cell) {
            builder.addToRegion(name, cell.handle());
        } else if (item instanceof VtuCells.Edge edge) {
            builder.addLine(name, edge.start(), edge.end());
        }
    }

    /** Each component of each array is a field. */
    private void forEachField(String section, int count, BiConsumer<String, IntToDoubleFunction> action) {
        Set<String> seen = new HashSet<>();
        for (XmlElement array : arrays(section)) {
            String name = nameOf(array);
            int components = array.optional("NumberOfComponents").isPresent() ? array.count("NumberOfComponents") : 1;
            if (VtkNumberType.named(array.required("type")).isEmpty() || components > GmshData.MAX_COMPONENTS) {
                builder.warn("data \"" + name + "\" is not a number, a vector or a tensor, and is ignored");
            } else if (!seen.add(name)) {
                builder.warn("data \"" + name + "\" is given several times; only the first is kept");
            } else if (!name.equals(GHOSTS)) {
                double[] values = file.values(array, (long) components * count);
                String[] fields = GmshData.fieldNames(name, components);
                builder.at(array.line);
                for (int i = 0; i < components; i++) {
                    int component = i;
                    action.accept(fields[i], item -> values[item * components + component]);
                }
            }
        }
    }

    private List<XmlElement> arrays(String section) {
        return piece.children(section).stream()
                .flatMap(data -> data.children("DataArray").stream())
                .toList();
    }

    private static String nameOf(XmlElement array) {
        return array.optional("Name").orElse("data");
    }
}
