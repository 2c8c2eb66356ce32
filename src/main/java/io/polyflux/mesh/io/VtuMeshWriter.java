package io.polyflux.mesh.io;

import io.polyflux.mesh.Mesh;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Writes a mesh as VTU. The format has no names, so named edges follow the cells as lines, and each group is a cell
 * array of ones and zeros, such as {@code boundary:inlet}. That survives editing in ParaView or meshio.
 */
final class VtuMeshWriter {
    static final String BOUNDARY = "boundary:";
    static final String LINE = "line:";
    static final String REGION = "region:";

    private final Mesh mesh;
    private final VtuEncoder vtu;
    private final int[] lines;
    private final int cellsAndLines;

    VtuMeshWriter(Mesh mesh, OutputStream out) {
        this.mesh = mesh;
        vtu = new VtuEncoder(out);
        lines = Stream.concat(mesh.boundaries().values().stream(), mesh.interiorLines().values().stream())
                .flatMapToInt(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        cellsAndLines = mesh.cellCount() + lines.length;
    }

    void write() throws IOException {
        vtu.openFile();
        vtu.geometry(mesh, mesh::nodeZ, lines);
        vtu.open("PointData");
        for (String name : mesh.nodeDataNames()) {
            double[] values = mesh.nodeData(name).orElseThrow();
            vtu.reals(name, 1, values.length, node -> values[node]);
        }
        vtu.close("PointData");
        vtu.open("CellData");
        writeGroups(BOUNDARY, mesh.boundaries(), this::cellOfLine);
        writeGroups(LINE, mesh.interiorLines(), this::cellOfLine);
        writeGroups(REGION, mesh.regions(), cell -> cell);
        for (String name : mesh.cellDataNames()) {
            double[] values = mesh.cellData(name).orElseThrow();
            vtu.reals(name, 1, cellsAndLines, cell -> cell < values.length ? values[cell] : Double.NaN);
        }
        vtu.close("CellData");
        vtu.closeFile();
    }

    private int cellOfLine(int side) {
        return mesh.cellCount() + Arrays.binarySearch(lines, side);
    }

    private void writeGroups(String prefix, Map<String, int[]> groups, IntUnaryOperator cellOf) throws IOException {
        for (Map.Entry<String, int[]> group : groups.entrySet()) {
            BitSet members = new BitSet();
            Arrays.stream(group.getValue()).map(cellOf).forEach(members::set);
            vtu.flags(prefix + group.getKey(), cellsAndLines, members::get);
        }
    }
}
