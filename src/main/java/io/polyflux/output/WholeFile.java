package io.polyflux.output;

import io.polyflux.error.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file that is written atomically: a reader finds the old one or the new one, never a part. */
public final class WholeFile {
    private final Path path;

    private WholeFile(Path path) {
        this.path = path;
    }

    /** Makes the file's folder if need be, or throws an InputException, so that a bad path shows before long work. */
    public static WholeFile at(Path path) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InputException(path + ": cannot write here: this is a folder or a device, not a file");
        }
        Path folder = path.toAbsolutePath().getParent();
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new InputException(path + ": cannot write here: " + Faults.reason(e), e);
        }
        if (!Files.isWritable(folder)) {
            throw new InputException(path + ": cannot write here: permission denied");
        }
        return new WholeFile(path);
    }

    public void write(OutputFolder.Content content) {
        String unfinished =
                ".polyflux-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + FileNames.UNFINISHED;
        try {
            writeBy(path.resolveSibling(unfinished), path, content);
        } catch (IOException e) {
            throw Faults.cannotWrite(path, e);
        }
    }

    static void writeBy(Path unfinished, Path file, OutputFolder.Content content) throws IOException {
        OutputStream stream = Files.newOutputStream(unfinished);
        try {
            try (OutputStream out = new BufferedOutputStream(stream)) {
                content.writeTo(out);
            }
            Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }
}
