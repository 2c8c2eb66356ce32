package io.polyflux;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the other programs that validation tests rely on. */
public final class Tools {
    public static final String PYTHON = System.getProperty("polyflux.python", "/usr/bin/python3");

    private Tools() {}

    /** What a command prints, given that it succeeds. */
    public static String run(Path scratch, List<String> command) throws IOException {
        Path printed = Files.createTempFile(scratch, "printed", ".txt");
        Path log = Files.createTempFile(scratch, "log", ".txt");
        Process process = new ProcessBuilder(command)
                .redirectOutput(printed.toFile())
                .redirectError(log.toFile())
                .start();
        int status = process.onExit().join().exitValue();
        assertThat(status)
                .as("%s%n%s%s", command, Files.readString(log), Files.readString(printed))
                .isZero();
        return Files.readString(printed);
    }
}
