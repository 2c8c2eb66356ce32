package io.polyflux.casefile;

import io.polyflux.error.InputException;
import java.nio.file.Path;

/**
 * Where a value was written.
 *
 * @param place {@code file:line}, or the flag that set the value
 * @param line orders the mistakes; 0 for a flag
 * @param directory what a path written here is relative to
 */
record Origin(String place, int line, Path directory) {

    static Origin inFile(Path file, int line) {
        return new Origin(file + ":" + line, line, file.getParent() == null ? Path.of("") : file.getParent());
    }

    static Origin ofFlag(String flag) {
        return new Origin(flag, 0, Path.of(""));
    }

    InputException mistake(String cause) {
        return new InputException(place + ": " + cause);
    }
}
