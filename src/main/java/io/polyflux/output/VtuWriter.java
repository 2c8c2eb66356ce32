package io.polyflux.output;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.io.VtuEncoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes the frames of one mesh, which is encoded once, with the first frame. For one thread. */
final class VtuWriter {
    private final Mesh mesh;
    private final ByteArrayOutputStream geometry = new ByteArrayOutputStream();

    VtuWriter(Mesh mesh) {
        this.mesh = mesh;
    }

    void write(OutputStream out, double time, List<CellArray> arrays) throws IOException {
        if (geometry.size() == 0) {
            new VtuEncoder(geometry).geometry(mesh, node -> 0, new int[0]);
        }
        VtuEncoder vtu = new VtuEncoder(out);
        vtu.openFile();
        vtu.time(time);
        geometry.writeTo(out);
        vtu.open("CellData");
        for (CellArray array : arrays) {
            double[] values = array.values();
            vtu.reals(array.name(), array.components(), values.length, i -> values[i]);
        }
        vtu.close("CellData");
        vtu.closeFile();
    }
}
