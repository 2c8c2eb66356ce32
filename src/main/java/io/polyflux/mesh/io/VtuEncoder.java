package io.polyflux.mesh.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.mesh.Mesh;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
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
        openPiece(
                cells,
                mesh.nodeCount(),
                (to, node) -> to.putDouble(mesh.fileX(node))
                        .putDouble(mesh.fileY(node))
                        .putDouble(height.applyAsDouble(node)));
        cells(cells, i -> node(mesh, lines, i), cell -> end(mesh, cell), cell -> type(mesh, cell));
    }

    /** Opens the piece and writes Lagrange cells, each of which has its own run of the points up to its {@code end}. */
    public void lagrangeGeometry(double[] x, double[] y, int cells, IntUnaryOperator end, IntPredicate isTriangle)
            throws IOException {
        openPiece(
                cells,
                x.length,
                (to, point) -> to.putDouble(x[point]).putDouble(y[point]).putDouble(0));
        cells(
                cells,
                i -> i,
                end,
                cell -> isTriangle.test(cell) ? VtkCellType.LAGRANGE_TRIANGLE : VtkCellType.LAGRANGE_QUAD);
    }

    private void openPiece(int cells, int points, ObjIntConsumer<ByteBuffer> putPoint) throws IOException {
        line("<Piece NumberOfPoints=\"" + points + "\" NumberOfCells=\"" + cells + "\">");
        open("Points");
        array("Float64", attributes("Points", 3), points, 3 * Double.BYTES, putPoint);
        close("Points");
    }

    private void cells(int count, IntUnaryOperator node, IntUnaryOperator end, IntFunction<VtkCellType> type)
            throws IOException {
        open("Cells");
        integers("connectivity", end.applyAsInt(count - 1), node);
        integers("offsets", count, end);
        array("UInt8", attributes("types", 1), count, Byte.BYTES, (to, cell) -> to.put((byte) type.apply(cell).code));
        close("Cells");
    }

    public void integers(String name, int count, IntUnaryOperator value) throws IOException {
        array("Int32", attributes(name, 1), count, Integer.BYTES, (to, i) -> to.putInt(value.applyAsInt(i)));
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
    public static String attributes(String name, int components) {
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
