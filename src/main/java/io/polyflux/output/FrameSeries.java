package io.polyflux.output;

import io.polyflux.checkpoint.Archive;
import io.polyflux.checkpoint.CellExchange;
import io.polyflux.mesh.Mesh;
import io.polyflux.parallel.Ranks;
import io.polyflux.physics.Quantity;
import io.polyflux.simulation.Maxima;
import io.polyflux.simulation.PointSampler;
import io.polyflux.simulation.Simulation;
import io.polyflux.simulation.Snapshot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Writes frames and maxima in the background, and after each frame a {@code solution.pvd} that lists all so far. Ranks
 * make the same calls: each writes its piece, and the first lists a frame once all its pieces are on the disk.
 */
public final class FrameSeries implements AutoCloseable {
    /** One frame being written and one waiting. */
    private static final int FRAMES_HELD = 2;

    private final OutputFolder folder;
    private final Mesh mesh;
    private final Ranks ranks;

    private final CellExchange exchange;
    private final VtuWriter writer;
    private final Optional<LagrangeWriter> lagrange;
    private final Optional<GisSettings> gisSettings;
    private final Optional<GisFiles> gis;
    private final FrameIndex index;
    private final PendingPieces pending;
    private final BackgroundWork background = new BackgroundWork(FRAMES_HELD);
    private final List<Double> times = new ArrayList<>();

    /** With a {@code sampler}, the frames show the solution inside the cells. */
    public FrameSeries(
            OutputFolder folder, Simulation simulation, Optional<PointSampler> sampler, Optional<GisSettings> forGis) {
        this.folder = folder;
        lagrange = sampler.map(LagrangeWriter::new);
        mesh = simulation.mesh();
        ranks = simulation.ranks();
        exchange = simulation.cellExchange();

        writer = new VtuWriter(
                mesh,
                ranks.isAlone()
                        ? Optional.empty()
                        : Optional.of(simulation.partition().ownCells()));
        index = new FrameIndex(folder);
        pending = new PendingPieces(folder, ranks, background);
        gisSettings = forGis;
        gis = forGis.filter(settings -> ranks.isFirst()).map(settings -> new GisFiles(folder, settings));
    }

    /** Returns at once, unless the disk is several frames behind. */
    public void add(Snapshot snapshot) {
        String name = FileNames.frame(times.size());
        double time = snapshot.time();
        times.add(time);
        Frame frame = lagrange.map(detailed -> detailed.capture(time, snapshot.quantities()))
                .orElse((out, arrays) -> writer.write(out, time, arrays));
        if (ranks.isAlone()) {
            background.submit(() -> {
                List<CellArray> arrays = arrays(snapshot);
                folder.write(name, out -> frame.write(out, withMarks(arrays, snapshot)));
                index.add(name, time);
                gis.ifPresent(files -> files.add(snapshot, arrays));
            });
            return;
        }
        List<CellArray> arrays = arrays(snapshot);
        List<CellArray> all = withMarks(arrays, snapshot);
        pending.add(
                name,
                out -> frame.write(out, all),
                lagrange.isPresent() ? arrays : List.of(),
                all,
                () -> index.add(FileNames.listOfPieces(name), time));
        if (gisSettings.isPresent()) {
            List<CellArray> whole = arrays.stream().map(this::gathered).toList();
            gis.ifPresent(files -> background.submit(() -> files.add(snapshot, whole)));
        }
    }

    /** Adds the maxima of a run that has stopped at {@code time}. */
    public void add(Maxima maxima, double time) {
        List<CellArray> arrays = new ArrayList<>();
        for (FloodMap map : FloodMap.values()) {
            double[] values = new double[mesh.cellCount()];
            Arrays.setAll(values, cell -> map.at(maxima, cell));
            arrays.add(new CellArray(map.key(), 1, values));
        }
        OutputFolder.Content content = out -> writer.write(out, time, arrays);
        if (ranks.isAlone()) {
            background.submit(() -> folder.write(FileNames.MAXIMA, content));
        } else {
            pending.add(FileNames.MAXIMA, content, List.of(), arrays, () -> {});
        }
        if (gisSettings.isPresent()) {
            for (FloodMap map : FloodMap.values()) {
                double[] whole = exchange.gather(cell -> map.whereWet(maxima, cell));
                gis.ifPresent(files -> background.submit(() -> files.add(map, whole)));
            }
        }
    }

    /** Has the first rank do something in the background, once the frames so far are written. */
    public void afterwards(Runnable task) {
        pending.listAll();
        if (ranks.isFirst()) {
            background.submit(task);
        }
    }

    /** Passes the list of frames through a checkpoint. After loading, {@link #rewind} must follow. */
    public void carry(Archive archive) {
        double[] listed = archive.list(
                "frames.times", times.stream().mapToDouble(time -> time).toArray());
        times.clear();
        Arrays.stream(listed).forEach(times::add);
        gis.ifPresent(files -> files.carry(archive));
    }

    /** For the first rank: takes the folder back to the frames that are listed. Those that the user has removed are left out. */
    public void rewind(List<Quantity> quantities, Consumer<String> warnings) {
        gis.ifPresent(files -> files.rewind(quantities, times.size(), warnings));
        index.rewind(times, !ranks.isAlone(), warnings);
    }

    /** Throws if an earlier frame could not be written. Cheap enough for every step. */
    public void check() {
        background.check();
        pending.listWritten();
    }

    /** Waits until every frame is on the disk. */
    public void finish() {
        pending.listAll();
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

    private static List<CellArray> arrays(Snapshot snapshot) {
        return snapshot.quantities().stream()
                .map(quantity -> new CellArray(quantity.name(), quantity.vector() ? 3 : 1, snapshot.values(quantity)))
                .toList();
    }

    private static List<CellArray> withMarks(List<CellArray> arrays, Snapshot snapshot) {
        Stream<CellArray> marks = snapshot.limited().stream().map(values -> new CellArray("limited", 1, values));
        return Stream.concat(arrays.stream(), marks).toList();
    }

    private CellArray gathered(CellArray array) {
        int width = array.components();
        double[] whole = new double[width * exchange.cellCount()];
        for (int k = 0; k < width; k++) {
            int component = k;
            double[] values = exchange.gather(cell -> array.values()[width * cell + component]);
            for (int cell = 0; cell < values.length; cell++) {
                whole[width * cell + k] = values[cell];
            }
        }
        return new CellArray(array.name(), width, whole);
    }
}
