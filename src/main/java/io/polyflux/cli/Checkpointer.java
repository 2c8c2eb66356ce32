package io.polyflux.cli;

import io.polyflux.casefile.Case;
import io.polyflux.casefile.RecordedKeys;
import io.polyflux.checkpoint.Archive;
import io.polyflux.checkpoint.Checkpoint;
import io.polyflux.output.CheckpointFiles;
import io.polyflux.simulation.Simulation;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BooleanSupplier;

/** Takes a run's checkpoints between steps, which it never changes. Only the copying holds the run up. */
final class Checkpointer implements RunLoop.Observer {
    /** Waiting for the disk is worth its time once this much work would be lost. */
    private static final double DURABLE_AFTER_SECONDS = 60;

    /** A step that lands on a frame may miss the same multiple of another interval by round-off. */
    private static final double SAME_TIME = 1e-9;

    private final Case setup;
    private final Simulation simulation;
    private final Recorder recorder;
    private final SlowStepWarning slowSteps;
    private final Warnings warnings;
    private final CheckpointFiles files;
    private final RecordedKeys keys;
    private final BooleanSupplier interrupted;
    private final Stopwatch clock = Stopwatch.started();
    private final DoubleAdder cost = new DoubleAdder();
    private double takenAtSeconds;
    private double durableAtSeconds;
    private double multiple;
    private long takenAtStep;

    Checkpointer(
            Case setup,
            Simulation simulation,
            Recorder recorder,
            SlowStepWarning slowSteps,
            Start start,
            BooleanSupplier interrupted) {
        this.slowSteps = slowSteps;
        warnings = start.warnings();
        this.setup = setup;
        this.simulation = simulation;
        this.recorder = recorder;
        this.interrupted = interrupted;
        files = start.files();
        keys = start.keys();
        cost.add(start.keySeconds());
        multiple = multiple();
        takenAtStep = start.isSaved() ? simulation.steps() : -1;
    }

    @Override
    public void observe(boolean isFrame) {
        // Signals and clocks differ between ranks.
        boolean signalled = interrupted.getAsBoolean();
        boolean due = simulation
                .ranks()
                .any(signalled
                        || clock.seconds() - takenAtSeconds
                                >= 60 * setup.checkpointing().minutes());
        boolean stopping = due && simulation.ranks().any(signalled);
        if (due || multiple() > multiple) {
            take();
        }
        if (stopping) {
            throw new Interruption.Stopped(simulation.time());
        }
    }

    /** Does nothing if the newest checkpoint is of this state already. */
    void take() {
        if (takenAtStep == simulation.steps()) {
            return;
        }
        takenAtStep = simulation.steps();
        takenAtSeconds = clock.seconds();
        multiple = multiple();
        boolean durable = takenAtSeconds - durableAtSeconds >= DURABLE_AFTER_SECONDS;
        if (durable) {
            durableAtSeconds = takenAtSeconds;
        }
        Checkpoint checkpoint = new Checkpoint();
        Archive archive = checkpoint.saving(simulation.cellExchange());
        keys.save(archive);
        simulation.carry(archive);
        recorder.save(archive);
        slowSteps.carry(archive);
        warnings.carry(archive);
        cost.add(clock.seconds() - takenAtSeconds);
        recorder.afterwards(() -> write(checkpoint, durable));
    }

    /** All the time that checkpoints have taken, that in the background included. */
    double seconds() {
        return cost.sum();
    }

    private void write(Checkpoint checkpoint, boolean durable) {
        Stopwatch writing = Stopwatch.started();
        files.write(checkpoint, durable);
        cost.add(writing.seconds());
    }

    private double multiple() {
        return Math.floor(simulation.time() / setup.checkpointing().every() + SAME_TIME);
    }
}
