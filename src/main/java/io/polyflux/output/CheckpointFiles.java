package io.polyflux.output;

import io.polyflux.checkpoint.Archive;
import io.polyflux.checkpoint.Checkpoint;
import io.polyflux.checkpoint.CheckpointReader;
import io.polyflux.checkpoint.CheckpointWriter;
import io.polyflux.error.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The two newest checkpoints in a run's folder. */
public final class CheckpointFiles {
    private final OutputFolder folder;
    private final Set<String> framesOnDisk = new HashSet<>();
    private final List<String> damaged = new ArrayList<>();

    public CheckpointFiles(OutputFolder folder) {
        this.folder = folder;
    }

    /**
     * Adds a checkpoint. At every moment, one of the two names holds the last that was whole.
     *
     * @param durable whether to wait until it and the results before it would outlast a power cut
     */
    public void write(Checkpoint checkpoint, boolean durable) {
        String next = FileNames.CHECKPOINT + FileNames.UNFINISHED;
        try {
            folder.claim(FileNames.CHECKPOINT);
            folder.claim(FileNames.CHECKPOINT_BEFORE);
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve(next)))) {
                    CheckpointWriter.write(checkpoint, out);
                }
                if (durable) {
                    forceToDisk();
                }
                if (Files.exists(folder.resolve(FileNames.CHECKPOINT))) {
                    rename(FileNames.CHECKPOINT, FileNames.CHECKPOINT_BEFORE);
                }
                rename(next, FileNames.CHECKPOINT);
            } finally {
                Files.deleteIfExists(folder.resolve(next));
            }
        } catch (IOException e) {
            throw folder.failure(FileNames.CHECKPOINT, e);
        }
    }

    public boolean exist() {
        return FileNames.CHECKPOINTS.stream().map(folder::resolve).anyMatch(Files::exists);
    }

    /** The newest that is whole; nothing if the one to go back to is the initial state. Changes no file. */
    public Optional<Checkpoint> newest(Consumer<String> warnings) {
        for (String name : FileNames.CHECKPOINTS) {
            Path file = folder.resolve(name);
            if (Files.exists(file)) {
                try {
                    return Optional.of(CheckpointReader.read(file));
                } catch (FileSystemException e) {
                    throw new InputException(file + ": cannot read: " + Faults.reason(e), e);
                } catch (IOException e) {
                    passOver(name, e, warnings);
                }
            }
        }
        return Optional.empty();
    }

    /** What {@link #newest} will find in a folder that is not yet open. Faults are left for that to report. */
    public static Optional<Checkpoint> peek(Path folder) {
        return FileNames.CHECKPOINTS.stream()
                .flatMap(name -> readIfWhole(folder.resolve(name)).stream())
                .findFirst();
    }

    private static Optional<Checkpoint> readIfWhole(Path file) {
        try {
            return Optional.of(CheckpointReader.read(file));
        } catch (IOException absentOrDamaged) {
            return Optional.empty();
        }
    }

    private void passOver(String name, IOException cause, Consumer<String> warnings) {
        String fault = folder.resolve(name) + " is damaged: " + cause.getMessage();
        if (name.equals(FileNames.CHECKPOINT_BEFORE)) {
            throw new InputException(
                    fault + ". No whole checkpoint is left; run without --resume to start again", cause);
        }
        damaged.add(name);
        boolean isFirst = !Files.exists(folder.resolve(FileNames.CHECKPOINT_BEFORE));
        warnings.accept(
                fault + "; going back to " + (isFirst ? "the start, since it was the first" : "the one before"));
    }

    /** Has the folder's tables go on from a checkpoint, or refuses one that has been edited. Changes no file. */
    public void findTables(Archive archive, Consumer<String> warnings) {
        for (String name : archive.text(OutputFolder.GROWING, "")
                .lines()
                .filter(FileNames::isReserved)
                .toList()) {
            Path file = folder.resolve(name);
            try {
                folder.continueFrom(name, GrowingFile.find(file, name, archive).orElseThrow(() -> changed(file)));
            } catch (NoSuchFileException e) {
                warnings.accept(missing(file));
            } catch (IOException e) {
                throw new InputException(file + ": cannot read: " + Faults.reason(e), e);
            }
        }
    }

    /** Deletes what the run had begun or spoilt after the checkpoint, and its summary, which no longer holds. */
    public void dropLeftovers() {
        try {
            for (String name : folder.names()) {
                if (damaged.contains(name)
                        || name.endsWith(FileNames.UNFINISHED)
                        || name.equals(FileNames.SUMMARY)
                        || name.equals(FileNames.LINES)) {
                    Files.delete(folder.resolve(name));
                }
            }
        } catch (IOException e) {
            throw folder.failure("", e);
        }
    }

    static InputException changed(Path file) {
        return new InputException(file + ": cannot resume, since this file has changed after the run wrote it;"
                + " put the original back, or move it away to have a new one from the checkpoint on");
    }

    static String missing(Path file) {
        return file + " is missing, so the new one starts at the checkpoint";
    }

    private void forceToDisk() throws IOException {
        folder.forceListToDisk();
        for (String name : folder.names()) {
            if (!FileNames.isFrame(name) || framesOnDisk.add(name)) {
                try (FileChannel file = FileChannel.open(folder.resolve(name), StandardOpenOption.WRITE)) {
                    file.force(true);
                } catch (FileSystemException movedOrProtected) {
                    // What the user has done with an earlier result must not cost the run its checkpoint.
                    framesOnDisk.remove(name);
                }
            }
        }
    }

    private void rename(String from, String to) throws IOException {
        Files.move(folder.resolve(from), folder.resolve(to), StandardCopyOption.ATOMIC_MOVE);
    }
}
