package io.polyflux.mesh.io;

import io.polyflux.mesh.MeshBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The point and cell arrays of one VTK piece, as data or as the names of groups. */
final class VtkData {
    private static final String GHOSTS = "vtkGhostType";
    /** The flags of a cell that another piece owns, and of one that is hidden. */
    private static final int DUPLICATE_OR_HIDDEN = 1 | 32;
    /** Where meshio and Gmsh put the numbers of physical groups. */
    private static final List<String> GROUP_NUMBERS = List.of("gmsh:physical", "CellEntityIds");

    private final MeshBuilder builder;
    private final VtkPiece piece;
    private final List<Component> cellFields = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();

    private record Component(String name, VtkPiece.Array array, int index) {
        double at(int item) {
            return array.values()[item * array.components() + index];
        }
    }

    /** Without a name of its own, an array gives each item's group by number. */
    private record Group(Optional<String> name, Component values) {
        Optional<String> of(int item) {
            double value = values.at(item);
            return value > 0 ? name.or(() -> Optional.of(Long.toString((long) value))) : Optional.empty();
        }
    }

    VtkData(MeshBuilder builder, VtkPiece piece) {
        this.builder = builder;
        this.piece = piece;
        for (Component field : components(piece.cellData())) {
            Optional<String> group = groupFlaggedBy(field.name);
            if (group.isPresent() || GROUP_NUMBERS.stream().anyMatch(field.name::equalsIgnoreCase)) {
                groups.add(new Group(group, field));
            } else {
                cellFields.add(field);
            }
        }
    }

    static String whyIgnored(String name) {
        return "data \"" + name + "\" is not a number, a vector or a tensor, and is ignored";
    }

    /** The cells that are not really part of this piece. */
    BitSet ghosts() {
        BitSet ghosts = new BitSet();
        for (VtkPiece.Array array : piece.cellData()) {
            for (int cell = 0; array.name().equalsIgnoreCase(GHOSTS) && cell < array.count(); cell++) {
                ghosts.set(cell, ((int) array.values()[cell] & DUPLICATE_OR_HIDDEN) != 0);
            }
        }
        return ghosts;
    }

    void addPointData(long[] nodes) {
        for (Component field : components(piece.pointData())) {
            builder.at(field.array.position());
            for (int point = 0; point < nodes.length; point++) {
                builder.addNodeValue(field.name, nodes[point], field.at(point));
            }
        }
    }

    /** Gives a cell of the mesh the data and the regions of the piece's cell that it came from. */
    void addToCell(int index, long number, int handle) {
        for (Component field : cellFields) {
            builder.addCellValue(field.name, number, field.at(index));
        }
        for (Group group : groups) {
            group.of(index).ifPresent(name -> builder.addToRegion(name, handle));
        }
    }

    void addToEdge(int index, long start, long end) {
        for (Group group : groups) {
            group.of(index).ifPresent(name -> builder.addLine(name, start, end));
        }
    }

    private static Optional<String> groupFlaggedBy(String arrayName) {
        return Stream.of(VtuMeshWriter.BOUNDARY, VtuMeshWriter.LINE, VtuMeshWriter.REGION)
                .filter(prefix -> arrayName.regionMatches(true, 0, prefix, 0, prefix.length())
                        && arrayName.length() > prefix.length())
                .map(prefix -> arrayName.substring(prefix.length()))
                .findFirst();
    }

    /** Each component of each array is a field. */
    private List<Component> components(List<VtkPiece.Array> arrays) {
        Set<String> seen = new HashSet<>();
        List<Component> components = new ArrayList<>();
        for (VtkPiece.Array array : arrays) {
            if (!seen.add(array.name())) {
                builder.warn("data \"" + array.name() + "\" is given several times; only the first is kept");
            } else if (!array.name().equalsIgnoreCase(GHOSTS)) {
                String[] names = GmshData.fieldNames(array.name(), array.components());
                for (int i = 0; i < names.length; i++) {
                    components.add(new Component(names[i], array, i));
                }
            }
        }
        return components;
    }
}
