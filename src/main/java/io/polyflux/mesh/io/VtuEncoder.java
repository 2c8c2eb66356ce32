package io.polyflux.mesh.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.mesh.Mesh;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;

/** Writes the parts of a VTK XML unstructured grid of one piece, for mesh files and for frames alike. */
public record VtuEncoder(OutputStream out) {

    public void openFile() throws IOException {
        line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        line("<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\""
                + " header_type=\"UInt64\" compressor=\"vtkZLibDataCompressor\">");
        open("UnstructuredGrid");
    }

    public void time(double time) throws IOException {
        open("FieldData");
        array("Float64", "Name=\"TimeValue\" NumberOfTuples=\"1\"", 1, Double.BYTES, (to, i) -> to.putDouble(time));
        close("FieldData");
    }

    /** Opens the piece and writes its points and cells: the mesh's own, and then a line for each of {@code lines}. */
    public void geometry(Mesh mesh, IntToDoubleFunction height, int[] lines) throws IOException {
        int cells = mesh.cellCount() + lines.length;
        line("<Piece NumberOfPoints=\"" + mesh.nodeCount() + "\" NumberOfCells=\"" + cells + "\">");
        open("Points");
        array(
                "Float64",
                attributes("Points", 3),
                mesh.nodeCount(),
                3 * Double.BYTES,
                (to, node) -> to.putDouble(mesh.fileX(node))
                        .putDouble(mesh.fileY(node))
                        .putDouble(height.applyAsDouble(node)));
        close("Points");
        open("Cells");
        int corners = mesh.sideCount() + 2 * lines.length;
        array(
                "Int32",
                attributes("connectivity", 1),
                corners,
                Integer.BYTES,
                (to, i) -> to.putInt(node(mesh, lines, i)));
        array("Int32", attributes("offsets", 1), cells, Integer.BYTES, (to, cell) -> to.putInt(end(mesh, cell)));
        array("UInt8", attributes("types", 1), cells, Byte.BYTES, (to, cell) -> to.put((byte) type(mesh, cell).code));
        close("Cells");
    }

    /** Writes {@code count} values, those of one point or cell side by side. */
    public void reals(String name, int components, int count, IntToDoubleFunction value) throws IOException {
        array(
                "Float64",
                attributes(name, components),
                count,
                Double.BYTES,
                (to, i) -> to.putDouble(value.applyAsDouble(i)));
    }

    void flags(String name, int count, IntPredicate isSet) throws IOException {
        array("UInt8", attributes(name, 1), count, Byte.BYTES, (to, i) -> to.put((byte) (isSet.test(i) ? 1 : 0)));
    }

    public void open(String element) throws IOException {
        line("<" + element + ">");
    }

    public void close(String element) throws IOException {
        line("</" + element + ">");
    }

    public void closeFile() throws IOException {
        close("Piece");
        close("UnstructuredGrid");
        close("VTKFile");
    }

    private static int node(Mesh mesh, int[] lines, int corner) {
        int beyond = corner - mesh.sideCount();
        if (beyond < 0) {
            return mesh.startNode(corner);
        }
        return beyond % 2 == 0 ? mesh.startNode(lines[beyond / 2]) : mesh.endNode(lines[beyond / 2]);
    }

    private static int end(Mesh mesh, int cell) {
        int line = cell - mesh.cellCount();
        return line < 0 ? mesh.firstSide(cell) + mesh.sidesOf(cell) : mesh.sideCount() + 2 * (line + 1);
    }

    private static VtkCellType type(Mesh mesh, int cell) {
        if (cell >= mesh.cellCount()) {
            return VtkCellType.LINE;
        }
        int sides = mesh.sidesOf(cell);
        return sides == 3 ? VtkCellType.TRIANGLE : sides == 4 ? VtkCellType.QUAD : VtkCellType.POLYGON;
    }

    /** A scalar states no number of components, or meshio would read it as a column. */
    private static String attributes(String name, int components) {
        String escaped = name.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\t", "&#9;")
                .replaceAll("[\\x00-\\x1F]", " ");
        return "Name=\"" + escaped + "\"" + (components == 1 ? "" : " NumberOfComponents=\"" + components + "\"");
    }

    private void array(String type, String attributes, int count, int itemBytes, ObjIntConsumer<ByteBuffer> put)
            throws IOException {
        line("<DataArray type=\"" + type + "\" " + attributes + " format=\"binary\">");
        CompressedArray.write(out, count, itemBytes, put);
        line("\n</DataArray>");
    }

    private void line(String text) throws IOException {
        out.write((text + "\n").getBytes(UTF_8));
    }
}
