package io.polyflux.mesh.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;

/** Positions in a mesh that is spread over several files. */
final class Places implements LongFunction<String> {
    private final List<LongFunction<String>> files = new ArrayList<>();

    /** Returns what must be added to each position in this file. */
    long add(LongFunction<String> file) {
        files.add(file);
        return (long) (files.size() - 1) << Integer.SIZE;
    }

    @Override
    public String apply(long position) {
        return files.get((int) (position >> Integer.SIZE)).apply(position & 0xFFFF_FFFFL);
    }
}
