package io.polyflux.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A frame that waits to be written, and lacks only its cell data. */
@FunctionalInterface
interface Frame {
    void write(OutputStream out, List<CellArray> arrays) throws IOException;
}
