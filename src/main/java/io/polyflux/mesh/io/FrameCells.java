package io.polyflux.mesh.io;

import io.polyflux.mesh.Mesh;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The cells of a frame and their data, whether the frame shows them whole or in pieces.
 *
 * @param centroidX in the file's coordinates
 * @param area that of the polygon through the cell's corners
 */
@SuppressWarnings("ArrayRecordComponent") // There may be millions of cells.
public record FrameCells(double[] centroidX, double[] centroidY, double[] area, Map<String, double[]> data) {
    /** The cell array that says which cell of the mesh each piece belongs to, counting from 0. */
    public static final String CELL = "mesh_cell";

    /** Throws an InputException that names the file, the place in it and the cause. */
    public static FrameCells read(Path file) {
        Source source = Source.read(file);
        return Optional.of(source)
                .filter(FrameCells::mayBeInPieces)
                .map(FrameFile::new)
                .filter(frame -> frame.cellArrays().contains(CELL))
                .map(frame -> FramePieces.join(frame, file))
                .orElseGet(() -> of(MeshFiles.read(source)));
    }

    /** A glance, which spares a plain frame from being parsed twice. */
    private static boolean mayBeInPieces(Source source) {
        String head = source.head().toLowerCase(Locale.ROOT);
        return head.contains("<punstructuredgrid") || (head.contains("<unstructuredgrid") && source.find(CELL, 0) >= 0);
    }

    public int count() {
        return area.length;
    }

    private static FrameCells of(Mesh mesh) {
        Map<String, double[]> data = new LinkedHashMap<>();
        mesh.cellDataNames().forEach(name -> data.put(name, mesh.cellData(name).orElseThrow()));
        int count = mesh.cellCount();
        return new FrameCells(
                IntStream.range(0, count)
                        .mapToDouble(cell -> mesh.originX() + mesh.centroidX(cell))
                        .toArray(),
                IntStream.range(0, count)
                        .mapToDouble(cell -> mesh.originY() + mesh.centroidY(cell))
                        .toArray(),
                IntStream.range(0, count).mapToDouble(mesh::area).toArray(),
                data);
    }
}
