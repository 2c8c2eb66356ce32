package io.polyflux.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.mesh.Mesh;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Writes VTK XML unstructured grids of one mesh, which is encoded once, with the first frame. For one thread. */
final class VtuWriter {
    private static final byte TRIANGLE = 5;
    private static final byte POLYGON = 7;
    private static final byte QUAD = 9;

    private final Mesh mesh;
    private final ByteArrayOutputStream geometry = new ByteArrayOutputStream();

    VtuWriter(Mesh mesh) {
        this.mesh = mesh;
    }

    void write(OutputStream out, double time, List<CellArray> arrays) throws IOException {
        if (geometry.size() == 0) {
            writeGeometry(geometry);
        }
        line(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        line(
                out,
                "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\""
                        + " header_type=\"UInt64\" compressor=\"vtkZLibDataCompressor\">");
        line(out, "<UnstructuredGrid>\n<FieldData>");
        array(
                out,
                "Float64",
                "Name=\"TimeValue\" NumberOfTuples=\"1\"",
                1,
                Double.BYTES,
                (to, i) -> to.putDouble(time));
        line(out, "</FieldData>");
        line(out, "<Piece NumberOfPoints=\"" + mesh.nodeCount() + "\" NumberOfCells=\"" + mesh.cellCount() + "\">");
        geometry.writeTo(out);
        line(out, "<CellData>");
        for (CellArray array : arrays) {
            double[] values = array.values();
            String attributes = attributes(array.name(), array.components());
            array(out, "Float64", attributes, values.length, Double.BYTES, (to, i) -> to.putDouble(values[i]));
        }
        line(out, "</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
    }

    private void writeGeometry(OutputStream out) throws IOException {
        line(out, "<Points>");
        array(out, "Float64", attributes("Points", 3), mesh.nodeCount(), 3 * Double.BYTES, this::putPoint);
        line(out, "</Points>\n<Cells>");
        array(out, "Int32", attributes("connectivity", 1), mesh.sideCount(), Integer.BYTES, this::putCorner);
        array(out, "Int32", attributes("offsets", 1), mesh.cellCount(), Integer.BYTES, this::putOffset);
        array(out, "UInt8", attributes("types", 1), mesh.cellCount(), Byte.BYTES, this::putType);
        line(out, "</Cells>");
    }

    private void putPoint(ByteBuffer to, int node) {
        to.putDouble(mesh.fileX(node)).putDouble(mesh.fileY(node)).putDouble(0);
    }

    private void putCorner(ByteBuffer to, int side) {
        to.putInt(mesh.startNode(side));
    }

    private void putOffset(ByteBuffer to, int cell) {
        to.putInt(mesh.firstSide(cell) + mesh.sidesOf(cell));
    }

    private void putType(ByteBuffer to, int cell) {
        int sides = mesh.sidesOf(cell);
        to.put(sides == 3 ? TRIANGLE : sides == 4 ? QUAD : POLYGON);
    }

    /** A scalar states no number of components, or meshio would read it as a column. */
    private static String attributes(String name, int components) {
        String escaped = name.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
        return "Name=\"" + escaped + "\"" + (components == 1 ? "" : " NumberOfComponents=\"" + components + "\"");
    }

    private static void array(
            OutputStream out, String type, String attributes, int count, int itemBytes, ObjIntConsumer<ByteBuffer> put)
            throws IOException {
        line(out, "<DataArray type=\"" + type + "\" " + attributes + " format=\"binary\">");
        CompressedArray.write(out, count, itemBytes, put);
        line(out, "\n</DataArray>");
    }

    private static void line(OutputStream out, String text) throws IOException {
        out.write((text + "\n").getBytes(UTF_8));
    }
}
