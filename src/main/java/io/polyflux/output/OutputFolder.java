package io.polyflux.output;

import io.polyflux.checkpoint.Archive;
import io.polyflux.error.InputException;
import io.polyflux.parallel.Ranks;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The folder of one run. It never changes a file that no run wrote. */
public final class OutputFolder implements AutoCloseable {
    /** The section of a checkpoint that lists the files that grow. */
    static final String GROWING = "files";

    private final Path path;
    /** Absent on every rank but the first. */
    private final Optional<Ledger> ledger;

    private final Map<String, GrowingFile> growing = new LinkedHashMap<>();
    private final Map<String, GrowingFile.Mark> marks = new HashMap<>();

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFolder(Path path, Optional<Ledger> ledger) {
        this.path = path;
        this.ledger = ledger;
    }

    /** Takes the folder for this run, making it if need be, or throws an InputException. */
    public static OutputFolder open(Path path) {
        try {
            Files.createDirectories(path);
            if (!Ledger.existsIn(path)) {
                refuseStrangers(path, name -> false);
            }
            Ledger ledger = Ledger.open(path);
            try {
                refuseStrangers(path, ledger::lists);
            } catch (IOException | InputException e) {
                ledger.close();
                throw e;
            }
            return new OutputFolder(path, Optional.of(ledger));
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    private static InputException unwritable(Path path, IOException e) {
        return new InputException(
                path + ": cannot write results here: " + reason(e) + "; choose another folder with --out", e);
    }

    /** Throws what {@link #open} would, unless only because a run is there now. It writes and locks nothing. */
    public static void inspect(Path path) {
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        try {
            if (!Files.isDirectory(existing)) {
                throw new FileAlreadyExistsException(existing.toString());
            }
            if (!Files.isWritable(existing)) {
                throw new AccessDeniedException(existing.toString());
            }
            if (Files.exists(path)) {
                Set<String> ours = Ledger.namesIn(path);
                refuseStrangers(path, name -> Ledger.lists(ours, name));
            }
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    /** Takes the folder for all ranks. It is the first one's; the others can write only their pieces there. */
    public static OutputFolder open(Path path, Ranks ranks) {
        OutputFolder folder =
                ranks.patiently(() -> ranks.isFirst() ? open(path) : new OutputFolder(path, Optional.empty()));
        try {
            ranks.together(() -> {
                if (!Ledger.existsIn(path)) {
                    throw new InputException(path + ": rank " + ranks.rank()
                            + " cannot see this folder; choose one with --out on a file system that all ranks share");
                }
            });
        } catch (InputException e) {
            folder.close();
            throw e;
        }
        return folder;
    }

    /** Moves the files of the run before, if any, into a new subfolder, and returns that. */
    public Optional<Path> setEarlierRunAside() {
        try {
            List<String> earlier = reservedNamesIn(path);
            Optional<Path> aside = earlier.isEmpty() ? Optional.empty() : Optional.of(newSubfolder());
            for (String name : earlier) {
                Files.move(path.resolve(name), aside.orElseThrow().resolve(name));
            }
            if (aside.isPresent()) {
                ReportFiles.move(path, aside.get());
            }
            ledger().clear();
            return aside;
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    public void deleteEarlierRun() {
        try {
            for (String name : reservedNamesIn(path)) {
                Files.delete(path.resolve(name));
            }
            ReportFiles.delete(path);
            ledger().clear();
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    /** Writes a file atomically: a reader finds the old one or the new one, never a part. Later ranks skip all but pieces. */
    public void write(String name, Content content) {
        if (ledger.isEmpty() && !FileNames.isPiece(name)) {
            return;
        }
        Path unfinished = path.resolve(name + FileNames.UNFINISHED);
        try {
            if (!FileNames.isPiece(name)) {
                ledger().add(name);
            }
            WholeFile.writeBy(unfinished, path.resolve(name), content);
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    /** Opens a file that grows during the run, from where a resumed run's checkpoint left it. */
    GrowingFile grow(String name) throws IOException {
        GrowingFile file = new GrowingFile(openChannel(name), marks.getOrDefault(name, GrowingFile.Mark.start()));
        growing.put(name, file);
        return file;
    }

    /** Opens a file that is written in any order, and keeps what it holds. */
    FileChannel openChannel(String name) throws IOException {
        ledger().add(name);
        return FileChannel.open(
                path.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    /** Has a file that grows go on from a mark. */
    void continueFrom(String name, GrowingFile.Mark mark) {
        marks.put(name, mark);
    }

    /** Flushes the files that grow, and notes in a checkpoint how far each has come. */
    public void saveLengths(Archive archive) {
        archive.text(GROWING, String.join("\n", growing.keySet()));
        growing.forEach((name, file) -> {
            try {
                file.save(name, archive);
            } catch (IOException e) {
                throw failure(name, e);
            }
        });
    }

    /** The names of the run's files that are there. */
    List<String> names() throws IOException {
        return reservedNamesIn(path);
    }

    Path resolve(String name) {
        return path.resolve(name);
    }

    void forceListToDisk() throws IOException {
        ledger().forceToDisk();
    }

    /** For a file that is about to be made by renaming another. */
    void claim(String name) throws IOException {
        ledger().add(name);
    }

    /** Comes before any rank writes a piece. */
    void claimPieces() {
        try {
            if (ledger.isPresent()) {
                claim(FileNames.PIECES);
            }
        } catch (IOException e) {
            throw failure(Ledger.NAME, e);
        }
    }

    private Ledger ledger() {
        return ledger.orElseThrow();
    }

    UncheckedIOException failure(String name, IOException e) {
        return failure(path.resolve(name), e);
    }

    @Override
    public void close() {
        try {
            if (ledger.isPresent()) {
                ledger().close();
            }
        } catch (IOException e) {
            throw failure(Ledger.NAME, e);
        }
    }

    private Path newSubfolder() throws IOException {
        int last = namesIn(path).stream()
                .filter(name -> name.matches("previous-[0-9]{1,9}"))
                .mapToInt(name -> Integer.parseInt(name.substring(name.indexOf('-') + 1)))
                .max()
                .orElse(0);
        return Files.createDirectory(path.resolve("previous-" + (last + 1)));
    }

    private static void refuseStrangers(Path folder, Predicate<String> isOurs) throws IOException {
        for (String name : reservedNamesIn(folder)) {
            if (!isOurs.test(name) || Files.isDirectory(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(folder.resolve(name) + ": a run needs this name, but polyflux has no record of"
                        + " writing the file; move it, or choose another folder with --out");
            }
        }
    }

    /** Checkpoints come first, so that none outlasts its results if the run is killed while it moves them. */
    private static List<String> reservedNamesIn(Path folder) throws IOException {
        return namesIn(folder).stream()
                .filter(FileNames::isReserved)
                .sorted(Comparator.comparing(name -> !FileNames.CHECKPOINTS.contains(name)))
                .toList();
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    static UncheckedIOException failure(Path file, IOException e) {
        return new UncheckedIOException(file + ": cannot write: " + reason(e), e);
    }

    static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        if (e instanceof FileSystemException fault) {
            return fault.getReason() == null ? "no such file or folder" : fault.getReason();
        }
        return e.getMessage();
    }
}
