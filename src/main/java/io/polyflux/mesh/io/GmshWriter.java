package io.polyflux.mesh.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.error.InputException;
import io.polyflux.mesh.Mesh;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a mesh of triangles and quadrilaterals as MSH 4.1 text. */
final class GmshWriter {
    private final Mesh mesh;
    private final GmshModel model;
    private final List<Block> blocks = new ArrayList<>();
    private final Writer out;

    /** The elements of one entity that have the same number of nodes. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Block(GmshModel.Entity entity, int nodes, int[] members) {
        /** Lines, triangles and quadrilaterals are types 1, 2 and 3. */
        int type() {
            return nodes - 1;
        }
    }

    GmshWriter(Mesh mesh, OutputStream stream) {
        this.mesh = mesh;
        model = new GmshModel(mesh);
        out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        model.curves.forEach(curve -> blocks.add(new Block(curve, 2, curve.members())));
        for (GmshModel.Entity surface : model.surfaces) {
            for (int nodes : List.of(3, 4)) {
                int[] cells = Arrays.stream(surface.members())
                        .filter(cell -> mesh.sidesOf(cell) == nodes)
                        .toArray();
                if (cells.length > 0) {
                    blocks.add(new Block(surface, nodes, cells));
                }
            }
        }
    }

    void write() throws IOException {
        line("$MeshFormat\n4.1 0 8\n$EndMeshFormat");
        writeNames();
        writeEntities();
        writeNodes();
        writeElements();
        for (String name : mesh.nodeDataNames()) {
            writeData("NodeData", name, mesh.nodeData(name).orElseThrow());
        }
        for (String name : mesh.cellDataNames()) {
            writeData("ElementData", name, byElement(mesh.cellData(name).orElseThrow()));
        }
        out.flush();
    }

    private void writeNames() throws IOException {
        List<GmshModel.Group> named =
                model.groups.stream().filter(GmshModel.Group::isNamed).toList();
        line("$PhysicalNames\n" + named.size());
        for (GmshModel.Group group : named) {
            line(group.dimension(), group.tag(), quoted(group.name()));
        }
        line("$EndPhysicalNames");
    }

    /** Gives every entity the box of the whole mesh, and nothing that bounds it. */
    private void writeEntities() throws IOException {
        DoubleSummaryStatistics x = range(mesh::fileX);
        DoubleSummaryStatistics y = range(mesh::fileY);
        DoubleSummaryStatistics z = range(mesh::nodeZ);
        String box = words(x.getMin(), y.getMin(), z.getMin(), x.getMax(), y.getMax(), z.getMax());
        line("$Entities");
        line(0, model.curves.size(), model.surfaces.size(), 0);
        for (GmshModel.Entity entity :
                Stream.concat(model.curves.stream(), model.surfaces.stream()).toList()) {
            line(
                    entity.tag(),
                    box,
                    entity.groupTags().size(),
                    words(entity.groupTags().toArray()),
                    0);
        }
        line("$EndEntities");
    }

    private void writeNodes() throws IOException {
        line("$Nodes");
        line(1, mesh.nodeCount(), 1, mesh.nodeCount());
        line(2, 1, 0, mesh.nodeCount());
        for (int node = 0; node < mesh.nodeCount(); node++) {
            line(node + 1);
        }
        for (int node = 0; node < mesh.nodeCount(); node++) {
            line(mesh.fileX(node), mesh.fileY(node), mesh.nodeZ(node));
        }
        line("$EndNodes");
    }

    private void writeElements() throws IOException {
        int count = blocks.stream().mapToInt(block -> block.members.length).sum();
        line("$Elements");
        line(blocks.size(), count, 1, count);
        int number = 1;
        for (Block block : blocks) {
            line(block.entity.dimension(), block.entity.tag(), block.type(), block.members.length);
            for (int member : block.members) {
                StringBuilder element = new StringBuilder().append(number++);
                int side = block.entity.dimension() == 1 ? member : mesh.firstSide(member);
                for (int i = 0; i < block.nodes; i++, side = mesh.nextSide(side)) {
                    element.append(' ').append(mesh.startNode(side) + 1);
                }
                line(element);
            }
        }
        line("$EndElements");
    }

    /** Lines get NaN, because meshio needs a value for every element. */
    private double[] byElement(double[] byCell) {
        return blocks.stream()
                .flatMapToDouble(block -> Arrays.stream(block.members)
                        .mapToDouble(member -> block.entity.dimension() == 1 ? Double.NaN : byCell[member]))
                .toArray();
    }

    private void writeData(String section, String name, double[] values) throws IOException {
        // One string tag, the name; one real, the time; three integers: the step, the components and the rows.
        line("$" + section + "\n1\n" + quoted(name) + "\n1\n0\n3\n0\n1\n" + values.length);
        for (int i = 0; i < values.length; i++) {
            line(i + 1, values[i]);
        }
        line("$End" + section);
    }

    private DoubleSummaryStatistics range(IntToDoubleFunction coordinate) {
        return IntStream.range(0, mesh.nodeCount()).mapToDouble(coordinate).summaryStatistics();
    }

    private static String quoted(String name) {
        if (name.matches("(?s).*[\"\r\n].*")) {
            throw new InputException("a Gmsh file cannot hold the name " + name
                    + ", which has a quote or a line break in it; write a .vtu file instead");
        }
        return "\"" + name + "\"";
    }

    private static String words(Object... items) {
        StringJoiner words = new StringJoiner(" ");
        for (Object item : items) {
            words.add(item.toString());
        }
        return words.toString();
    }

    private void line(Object... items) throws IOException {
        out.append(words(items)).append('\n');
    }
}
