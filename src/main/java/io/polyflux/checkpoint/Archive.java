package io.polyflux.checkpoint;

import io.polyflux.error.InputException;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * One side of a checkpoint. Whatever lasts from step to step passes through it, in a method {@code carry} that serves
 * both ways, as in {@code time = archive.number("time", time)}: saving gives the value back, and loading gives the
 * stored one. So nothing can be saved and then not loaded.
 *
 * <p>The names are part of the file format. A value that is added after a release must be guarded by {@link #has}.
 */
public interface Archive {
    /** Takes the value of a cell, by the cell's index in the mesh. */
    @FunctionalInterface
    interface CellSetter {
        void set(int cell, double value);
    }

    /** Always true while saving. */
    boolean has(String name);

    long count(String name, long value);

    String text(String name, String value);

    /** A list of any length. */
    double[] list(String name, double[] values);

    /** One number for each cell. All such data go through here, and so through the {@link CellExchange}. */
    void cells(String name, IntToDoubleFunction getter, CellSetter setter);

    /** A list of fixed length, in place. */
    void numbers(String name, double[] values);

    default double number(String name, double value) {
        double[] one = {value};
        numbers(name, one);
        return one[0];
    }

    /** The names of a list's entries. Loading refuses others, since the entries would then be misread. */
    default void labels(String name, List<String> labels) {
        String now = String.join("\n", labels);
        String then = text(name, now);
        if (!then.equals(now)) {
            throw new InputException("cannot resume: the checkpoint's " + name + " are " + then.replace("\n", ", ")
                    + ", but this case has " + String.join(", ", labels));
        }
    }
}
