package io.polyflux.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.Maxima;
import io.polyflux.simulation.PointSampler;
import io.polyflux.simulation.Snapshot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes frames and maxima in the background, and after each frame a {@code solution.pvd} that lists all so far. */
public final class FrameSeries implements AutoCloseable {
    /** One frame being written and one waiting. */
    private static final int FRAMES_HELD = 2;

    private final OutputFolder folder;
    private final Mesh mesh;
    private final VtuWriter writer;
    private final Optional<LagrangeWriter> lagrange;
    private final Optional<GisFiles> gis;
    private final BackgroundWork background = new BackgroundWork(FRAMES_HELD);
    private final StringBuilder dataSets = new StringBuilder();
    private int frames;

    /** With a {@code sampler}, the frames show the solution inside the cells. */
    public FrameSeries(OutputFolder folder, Mesh mesh, Optional<PointSampler> sampler, Optional<GisSettings> forGis) {
        lagrange = sampler.map(LagrangeWriter::new);
        this.mesh = mesh;
        this.folder = folder;
        this.writer = new VtuWriter(mesh);
        gis = forGis.map(settings -> new GisFiles(folder, mesh, settings));
    }

    /** Returns at once, unless the disk is several frames behind. */
    public void add(Snapshot snapshot) {
        String name = FileNames.frame(frames++);
        Frame frame = lagrange.map(detailed -> detailed.capture(snapshot.time(), snapshot.quantities()))
                .orElse((out, arrays) -> writer.write(out, snapshot.time(), arrays));
        background.submit(() -> write(name, snapshot, frame));
    }

    /** Adds the maxima of a run that has stopped at {@code time}. */
    public void add(Maxima maxima, double time) {
        background.submit(() -> write(maxima, time));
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
        try {
            background.close();
        } finally {
            gis.ifPresent(GisFiles::close);
        }
    }

    private void write(String name, Snapshot snapshot, Frame frame) {
        List<CellArray> arrays = snapshot.quantities().stream()
                .map(quantity -> new CellArray(quantity.name(), quantity.vector() ? 3 : 1, snapshot.values(quantity)))
                .toList();
        Stream<CellArray> marks = snapshot.limited().stream().map(values -> new CellArray("limited", 1, values));
        List<CellArray> all = Stream.concat(arrays.stream(), marks).toList();
        folder.write(name, out -> frame.write(out, all));
        dataSets.append("<DataSet timestep=\"" + snapshot.time() + "\" part=\"0\" file=\"" + name + "\"/>\n");
        String collection = """
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="Collection" version="1.0" byte_order="LittleEndian">
                <Collection>
                """ + dataSets + "</Collection>\n</VTKFile>\n";
        folder.write(FileNames.COLLECTION, out -> out.write(collection.getBytes(UTF_8)));
        gis.ifPresent(files -> files.add(snapshot, arrays));
    }

    private void write(Maxima maxima, double time) {
        List<CellArray> arrays = new ArrayList<>();
        for (FloodMap map : FloodMap.values()) {
            double[] values = new double[mesh.cellCount()];
            Arrays.setAll(values, cell -> map.at(maxima, cell));
            arrays.add(new CellArray(map.key(), 1, values));
        }
        folder.write(FileNames.MAXIMA, out -> writer.write(out, time, arrays));
        gis.ifPresent(files -> files.add(maxima));
    }
}
