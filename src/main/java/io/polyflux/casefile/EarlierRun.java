package io.polyflux.casefile;

import io.polyflux.error.InputException;
import io.polyflux.output.FileNames;
import io.polyflux.physics.StateField;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The run that a hot start goes on from, as the case file in its folder describes it. Two boundary types take what lies
 * outside from the initial state. The frame will not do for that: it shows whatever was passing the boundary just then.
 */
final class EarlierRun {
    private final Mistakes mistakes = new Mistakes();
    private final Section root;

    private EarlierRun(Path frame) {
        Path file = frame.resolveSibling(FileNames.CASE);
        Formulas formulas = new Formulas();
        root = new Section(
                "", TomlReader.read(CaseText.read(file).text(), line -> Origin.inFile(file, line)), formulas, mistakes);
        formulas.define(root.table("define"));
    }

    /** The level of an open sea of this name in the earlier run, if this is a hot start and that run had one. */
    static Optional<Double> stillLevel(String name, Section table, DataFiles files) {
        try {
            return files.continuedFrame()
                    .flatMap(frame -> new EarlierRun(frame).boundary(name, BoundaryKind.OPEN_SEA))
                    .flatMap(sea -> sea.optional(WaterBoundaryKeys.STILL_LEVEL, entry -> entry.number(Range.ANY)));
        } catch (InputException unreadable) {
            warn(table, files, "the still level", unreadable);
            return Optional.empty();
        }
    }

    /** The state that a pressure outlet of this name began with, however many hot starts ago. */
    static Optional<StateField> firstState(String name, Section table, Physics physics, Fields fields) {
        Optional<StateField> state = Optional.empty();
        Set<Path> seen = new HashSet<>();
        try {
            Optional<Path> frame = fields.files().continuedFrame();
            while (frame.isPresent() && seen.add(frame.get())) {
                EarlierRun run = new EarlierRun(frame.get());
                if (run.boundary(name, BoundaryKind.PRESSURE_OUTLET).isEmpty()) {
                    break;
                }
                DataFiles files = new DataFiles(run.root.table("time"), 0);
                state = Optional.of(run.initialState(physics, new Fields(fields.mesh(), files, fields.sampling())));
                files.landmarks().stream().forEach(fields.files()::addLandmark);
                frame = files.continuedFrame();
            }
        } catch (InputException unreadable) {
            warn(table, fields.files(), "the entropy of gas that flows back", unreadable);
        }
        return state;
    }

    private Optional<Section> boundary(String name, BoundaryKind kind) {
        return Optional.of(root.table("boundary").table(name))
                .filter(table -> table.optional("type", Entry::text).equals(Optional.of(kind.key())));
    }

    private StateField initialState(Physics physics, Fields fields) {
        Section initial = root.table("initial");
        StateField state = physics.states().read(initial, new HotStart(initial, SystemKind.EULER, fields).read());
        mistakes.throwIfAny();
        return state;
    }

    private static void warn(Section table, DataFiles files, String what, InputException cause) {
        files.warn(table.path() + ": " + what + " comes from a frame, and may differ from the earlier run's, whose case"
                + " cannot be read: "
                + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
    }
}
