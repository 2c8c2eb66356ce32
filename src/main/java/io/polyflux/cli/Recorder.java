package io.polyflux.cli;

import io.polyflux.casefile.Case;
import io.polyflux.checkpoint.Archive;
import io.polyflux.output.Detail;
import io.polyflux.output.FrameSeries;
import io.polyflux.output.LineTable;
import io.polyflux.output.OutputFolder;
import io.polyflux.output.PressureTable;
import io.polyflux.physics.Quantity;
import io.polyflux.simulation.Maxima;
import io.polyflux.simulation.PointSampler;
import io.polyflux.simulation.Simulation;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Records a run's frames, tables and maxima in its folder. Every rank has one. */
final class Recorder implements RunLoop.Observer, AutoCloseable {
    private final Simulation simulation;
    private final OutputFolder folder;
    private final List<Quantity> quantities;
    private final Case setup;
    private final Optional<PointSampler> sampler;
    private final FrameSeries frames;
    private final RunTables tables;
    private final Optional<Maxima> maxima;
    private final Stopwatch writing = new Stopwatch();
    private long stepOfLastFrame = -1;

    Recorder(Case setup, Simulation simulation, OutputFolder folder) {
        this.setup = setup;
        this.simulation = simulation;
        this.folder = folder;
        quantities = setup.problem().equations().quantities();
        tables = new RunTables(setup, simulation, folder);
        sampler = setup.detail() == Detail.POLYNOMIAL
                ? Optional.of(simulation.readings().sampler())
                : Optional.empty();
        frames = new FrameSeries(folder, simulation, sampler, setup.maps().gis());
        maxima = setup.maps().wetDepth().map(simulation::trackMaxima);
    }

    @Override
    public void observe(boolean isFrame) {
        writing.start();
        frames.check();
        tables.observe();
        if (isFrame) {
            addFrame();
        }
        writing.stop();
    }

    /** Writes the current state if it is not yet a frame, as after a breakdown, and the maxima. Waits for the disk. */
    void finish() {
        writing.start();
        if (stepOfLastFrame != simulation.steps()) {
            addFrame();
        }
        maxima.ifPresent(found -> frames.add(found, simulation.time()));
        PressureTable.write(folder, setup.problem(), simulation);
        frames.finish();
        writing.stop();
    }

    /** Writes the present state along the case's lines, if it has any. */
    void writeLines() {
        if (!setup.lines().isEmpty()) {
            LineTable table = new LineTable(simulation, quantities, setup.exact(), sampler);
            setup.lines().forEach(line -> table.add(line.name(), line.points()));
            table.writeTo(folder);
        }
    }

    /** Notes in a checkpoint how far the results have come. */
    void save(Archive archive) {
        carry(archive);
        folder.saveLengths(archive);
    }

    /** Does something in the background, once all results so far are written. */
    void afterwards(Runnable task) {
        writing.start();
        frames.afterwards(task);
        writing.stop();
    }

    /** Goes back to a checkpoint that the simulation has loaded. */
    void load(Archive archive, Consumer<String> warnings) {
        carry(archive);
        simulation.ranks().onFirst(() -> frames.rewind(quantities, warnings));
    }

    private void carry(Archive archive) {
        stepOfLastFrame = archive.count("frames.last_step", stepOfLastFrame);
        frames.carry(archive);
        tables.carry(archive);
        maxima.ifPresent(found -> found.carry(archive));
    }

    /** The time for which output held the run up. */
    double seconds() {
        return writing.seconds();
    }

    @Override
    public void close() {
        try (frames) {
            tables.close();
        }
    }

    private void addFrame() {
        frames.add(simulation.snapshot());
        tables.addFrame();
        stepOfLastFrame = simulation.steps();
    }
}
