package io.polyflux.cli;

import io.polyflux.casefile.Case;
import io.polyflux.casefile.Gauge;
import io.polyflux.output.FrameSeries;
import io.polyflux.output.GaugeTable;
import io.polyflux.output.OutputFolder;
import io.polyflux.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Records a run's frames and gauges in its folder. */
final class Recorder implements RunLoop.Observer, AutoCloseable {
    private final Simulation simulation;
    private final FrameSeries frames;
    private final Optional<GaugeTable> gauges;
    private final Stopwatch writing = new Stopwatch();
    private long stepOfLastFrame = -1;

    Recorder(Case setup, Simulation simulation, OutputFolder folder) {
        this.simulation = simulation;
        List<GaugeTable.Column> columns = new ArrayList<>();
        for (Gauge gauge : setup.gauges()) {
            for (String component : setup.problem().equations().components()) {
                columns.add(new GaugeTable.Column(
                        gauge.name() + "." + component, () -> simulation.valueAt(component, gauge.cell())));
            }
        }
        gauges = columns.isEmpty() ? Optional.empty() : Optional.of(new GaugeTable(folder, columns));
        frames = new FrameSeries(folder, setup.problem().mesh());
    }

    @Override
    public void observe(boolean isFrame) {
        writing.start();
        frames.check();
        if (gauges.isPresent()) {
            gauges.get().addRow(simulation.time());
        }
        if (isFrame) {
            addFrame();
        }
        writing.stop();
    }

    /** Writes the current state if it is not yet a frame, as after a breakdown, and waits for the disk. */
    void finish() {
        writing.start();
        if (stepOfLastFrame != simulation.steps()) {
            addFrame();
        }
        frames.finish();
        writing.stop();
    }

    /** The time for which output held the run up. */
    double seconds() {
        return writing.seconds();
    }

    @Override
    public void close() {
        try (frames) {
            gauges.ifPresent(GaugeTable::close);
        }
    }

    private void addFrame() {
        frames.add(simulation.snapshot());
        gauges.ifPresent(GaugeTable::flush);
        stepOfLastFrame = simulation.steps();
    }
}
