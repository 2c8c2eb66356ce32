package io.polyflux.cli;

import io.polyflux.casefile.Case;
import io.polyflux.casefile.CaseKeys;
import io.polyflux.casefile.RecordedKeys;
import io.polyflux.checkpoint.Archive;
import io.polyflux.checkpoint.Checkpoint;
import io.polyflux.error.InputException;
import io.polyflux.output.CheckpointFiles;
import io.polyflux.output.FileNames;
import io.polyflux.output.OutputFolder;
import io.polyflux.parallel.Ranks;
import io.polyflux.simulation.Simulation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Where a run in a folder starts: from the simulation as it is, or from the folder's checkpoint. */
final class Start {
    private final Case setup;
    private final Ranks ranks;
    private final CheckpointFiles files;
    private final Map<String, String> keys;
    private final Warnings warnings;
    private final double keySeconds;

    /** Held only until it has been loaded, since it is as large as the state. */
    private Optional<Archive> pending = Optional.empty();

    private Set<String> named;
    private boolean resumes;
    private boolean lostResults;

    Start(Case setup, Ranks ranks, OutputFolder folder, Consumer<String> listener) {
        this.setup = setup;
        this.ranks = ranks;
        this.warnings = new Warnings(setup.warnings(), listener);
        files = new CheckpointFiles(folder);
        Stopwatch reading = Stopwatch.started();
        keys = ranks.patiently(() -> ranks.isFirst()
                ? setup.checkpointing().keys().values(setup.problem().mesh(), setup.startFrame())
                : Map.of());
        keySeconds = reading.seconds();
        named = setup.checkpointing().keys().named();
    }

    /** The keys of the checkpoint that a run in this folder would resume, on all ranks. They come before the case is read. */
    static RecordedKeys recordedIn(Path folder, Ranks ranks) {
        return Checkpoint.share(
                        ranks, ranks.patiently(() -> ranks.isFirst() ? CheckpointFiles.peek(folder) : Optional.empty()))
                .map(RecordedKeys::of)
                .orElse(RecordedKeys.NONE);
    }

    /** Loads the newest checkpoint, if there is one, or refuses it with an InputException. Changes no file. */
    void resume(Simulation simulation, Path folder) {
        Optional<Checkpoint> found = Checkpoint.share(
                ranks, ranks.patiently(() -> ranks.isFirst() ? files.newest(this::warn) : Optional.empty()));
        if (found.isEmpty()) {
            return;
        }
        Archive archive = found.get().loading(simulation.cellExchange());
        RecordedKeys then = RecordedKeys.of(found.get());
        ranks.onFirst(() -> {
            refuseAnotherCase(then.values(), folder);
            refuseEarlierEnd(archive.number("time", 0), archive.count("steps", 0), folder);
            files.findTables(archive, this::warnOfLoss);
        });
        simulation.carry(archive);
        warnings.carry(archive);
        named = setup.checkpointing().keys().namedAfter(then, keys);
        pending = Optional.of(archive);
        resumes = true;
    }

    /** Takes the recorder, its files and the watch on the step back to the checkpoint, if the run resumes. */
    void rewind(Recorder recorder, SlowStepWarning slowSteps) {
        pending.ifPresent(archive -> {
            slowSteps.carry(archive);
            recorder.load(archive, this::warnOfLoss);
            ranks.onFirst(files::dropLeftovers);
        });
        pending = Optional.empty();
    }

    boolean resumes() {
        return resumes;
    }

    /** Whether the newest checkpoint describes the folder as it now is. */
    boolean isSaved() {
        return resumes && !ranks.any(lostResults);
    }

    void warn(String warning) {
        warnings.warn(warning);
    }

    Warnings warnings() {
        return warnings;
    }

    CheckpointFiles files() {
        return files;
    }

    /** The case as it was when the run began, whatever has become of its files since. */
    RecordedKeys keys() {
        return new RecordedKeys(keys, named);
    }

    /** The time that {@link #keys} took. */
    double keySeconds() {
        return keySeconds;
    }

    private void warnOfLoss(String warning) {
        lostResults = true;
        warn(warning);
    }

    private void refuseAnotherCase(Map<String, String> then, Path folder) {
        List<String> changes = setup.checkpointing().keys().changes(then, keys);
        if (!changes.isEmpty()) {
            throw new InputException(folder + ": cannot resume, since the case has changed after the checkpoint:\n  "
                    + String.join("\n  ", changes) + "\nUndo that, or resume " + folder.resolve(FileNames.CASE)
                    + ", which has the old values, or run without --resume to start again");
        }
        CaseKeys.changeOfStep(then, keys)
                .ifPresent(change -> warn(change + ", so the steps will differ from an unbroken run's"));
    }

    private void refuseEarlierEnd(double time, long steps, Path folder) {
        boolean late = time > setup.schedule().end();
        if (late || steps > setup.schedule().steps()) {
            throw new InputException(folder + ": cannot resume, since the checkpoint, at t = " + time + " and step "
                    + steps + ", is past " + (late ? "time.end" : "time.steps")
                    + "; raise that, or run without --resume to start again");
        }
    }
}
