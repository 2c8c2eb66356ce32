package io.polyflux.output;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.PartCutter;
import io.polyflux.mesh.io.FrameCells;
import io.polyflux.mesh.io.VtuEncoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** Writes the frames of one mesh, which is encoded once, with the first frame. For one thread. */
final class VtuWriter {
    private final Mesh mesh;
    private final Optional<int[]> piece;
    private final ByteArrayOutputStream geometry = new ByteArrayOutputStream();

    /** @param piece the only cells to write, ascending, if the frames are one rank's pieces */
    VtuWriter(Mesh mesh, Optional<int[]> piece) {
        this.mesh = mesh;
        this.piece = piece;
    }

    void write(OutputStream out, double time, List<CellArray> arrays) throws IOException {
        if (geometry.size() == 0) {
            Mesh shown = piece.map(cells -> new PartCutter(mesh).cut(cells)).orElse(mesh);
            new VtuEncoder(geometry).geometry(shown, node -> 0, new int[0]);
        }
        VtuEncoder vtu = new VtuEncoder(out);
        vtu.openFile();
        vtu.time(time);
        geometry.writeTo(out);
        vtu.open("CellData");
        for (CellArray array : arrays) {
            double[] values = array.values();
            int width = array.components();
            if (piece.isPresent()) {
                int[] cells = piece.get();
                vtu.reals(array.name(), width, width * cells.length, i -> values[width * cells[i / width] + i % width]);
            } else {
                vtu.reals(array.name(), width, values.length, i -> values[i]);
            }
        }
        if (piece.isPresent()) {
            vtu.integers(FrameCells.CELL, piece.get().length, i -> mesh.wholeCell(piece.get()[i]));
        }
        vtu.close("CellData");
        vtu.closeFile();
    }
}
