package io.polyflux.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.mesh.io.FrameCells;
import io.polyflux.mesh.io.VtuEncoder;
import java.util.List;

/** Writes a {@code .pvtu} file, which names the arrays of a frame and the piece that each rank wrote. */
final class PieceList {
    private PieceList() {}

    /** An array of real numbers. */
    record Heading(String name, int components) {}

    static void write(OutputFolder folder, String name, int ranks, List<Heading> atPoints, List<Heading> inCells) {
        StringBuilder text = new StringBuilder("""
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="PUnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">
                <PUnstructuredGrid GhostLevel="0">
                <PPoints>
                <PDataArray type="Float64" Name="Points" NumberOfComponents="3"/>
                </PPoints>
                <PPointData>
                """);
        atPoints.forEach(array -> add(text, "Float64", array));
        text.append("</PPointData>\n<PCellData>\n");
        inCells.forEach(array -> add(text, "Float64", array));
        add(text, "Int32", new Heading(FrameCells.CELL, 1));
        text.append("</PCellData>\n");
        for (int rank = 0; rank < ranks; rank++) {
            text.append("<Piece Source=\"" + FileNames.piece(name, rank) + "\"/>\n");
        }
        text.append("</PUnstructuredGrid>\n</VTKFile>\n");
        folder.write(
                FileNames.listOfPieces(name), out -> out.write(text.toString().getBytes(UTF_8)));
    }

    private static void add(StringBuilder text, String type, Heading array) {
        text.append(
                "<PDataArray type=\"" + type + "\" " + VtuEncoder.attributes(array.name, array.components) + "/>\n");
    }
}
