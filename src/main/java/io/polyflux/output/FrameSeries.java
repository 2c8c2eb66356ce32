package io.polyflux.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.Snapshot;
import java.util.List;

/** Writes frames in the background, and after each a {@code solution.pvd} that lists all so far. */
public final class FrameSeries implements AutoCloseable {
    /** One frame being written and one waiting. */
    private static final int FRAMES_HELD = 2;

    private final OutputFolder folder;
    private final VtuWriter writer;
    private final BackgroundWork background = new BackgroundWork(FRAMES_HELD);
    private final StringBuilder dataSets = new StringBuilder();
    private int frames;

    public FrameSeries(OutputFolder folder, Mesh mesh) {
        this.folder = folder;
        this.writer = new VtuWriter(mesh);
    }

    /** Returns at once, unless the disk is several frames behind. */
    public void add(Snapshot snapshot) {
        String name = FileNames.frame(frames++);
        background.submit(() -> write(name, snapshot));
    }

    /** Throws if an earlier frame could not be written. Cheap enough for every step. */
    public void check() {
        background.check();
    }

    /** Waits until every frame is on the disk. */
    public void finish() {
        background.finish();
    }

    @Override
    public void close() {
        background.close();
    }

    private void write(String name, Snapshot snapshot) {
        List<CellArray> arrays = snapshot.quantities().stream()
                .map(quantity -> new CellArray(quantity.name(), quantity.vector() ? 3 : 1, snapshot.values(quantity)))
                .toList();
        folder.write(name, out -> writer.write(out, snapshot.time(), arrays));
        dataSets.append("<DataSet timestep=\"" + snapshot.time() + "\" part=\"0\" file=\"" + name + "\"/>\n");
        String collection = """
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="Collection" version="1.0" byte_order="LittleEndian">
                <Collection>
                """ + dataSets + "</Collection>\n</VTKFile>\n";
        folder.write(FileNames.COLLECTION, out -> out.write(collection.getBytes(UTF_8)));
    }
}
