package io.polyflux.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polyflux.checkpoint.Archive;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.Quantity;
import io.polyflux.simulation.Maxima;
import io.polyflux.simulation.PointSampler;
import io.polyflux.simulation.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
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
    private final List<Double> times = new ArrayList<>();

    /** The frames that are on the disk, as {@code solution.pvd} lists them. */
    private final StringBuilder dataSets = new StringBuilder();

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
        String name = FileNames.frame(times.size());
        times.add(snapshot.time());
        Frame frame = lagrange.map(detailed -> detailed.capture(snapshot.time(), snapshot.quantities()))
                .orElse((out, arrays) -> writer.write(out, snapshot.time(), arrays));
        background.submit(() -> write(name, snapshot, frame));
    }

    /** Adds the maxima of a run that has stopped at {@code time}. */
    public void add(Maxima maxima, double time) {
        background.submit(() -> write(maxima, time));
    }

    /** Does something in the background, once the frames so far are written. */
    public void afterwards(Runnable task) {
        background.submit(task);
    }

    /** Passes the list of frames through a checkpoint. After loading, {@link #rewind} must follow. */
    public void carry(Archive archive) {
        double[] listed = archive.list(
                "frames.times", times.stream().mapToDouble(time -> time).toArray());
        times.clear();
        Arrays.stream(listed).forEach(times::add);
        gis.ifPresent(files -> files.carry(archive));
    }

    /** Takes the folder back to the frames that are listed. Those that the user has removed are left out. */
    public void rewind(List<Quantity> quantities, Consumer<String> warnings) {
        gis.ifPresent(files -> files.rewind(quantities, times.size(), warnings));
        try {
            Set<String> later = new HashSet<>(folder.names());
            later.removeIf(name -> !FileNames.isFrame(name));
            int missing = 0;
            for (int index = 0; index < times.size(); index++) {
                if (later.remove(FileNames.frame(index))) {
                    list(FileNames.frame(index), times.get(index));
                } else {
                    missing++;
                }
            }
            if (missing > 0) {
                warnings.accept(missing + " of the " + times.size()
                        + " earlier frames are missing, and are left out of " + FileNames.COLLECTION);
            }
            writeCollection();
            for (String name : later) {
                Files.delete(folder.resolve(name));
            }
        } catch (IOException e) {
            throw folder.failure("", e);
        }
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
        list(name, snapshot.time());
        writeCollection();
        gis.ifPresent(files -> files.add(snapshot, arrays));
    }

    private void list(String name, double time) {
        dataSets.append("<DataSet timestep=\"" + time + "\" part=\"0\" file=\"" + name + "\"/>\n");
    }

    private void writeCollection() {
        String collection = """
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="Collection" version="1.0" byte_order="LittleEndian">
                <Collection>
                """ + dataSets + "</Collection>\n</VTKFile>\n";
        folder.write(FileNames.COLLECTION, out -> out.write(collection.getBytes(UTF_8)));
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
