package io.polyflux.mesh.io;

import io.polyflux.error.InputException;
import io.polyflux.mesh.Mesh;
import java.nio.file.Path;

/** Reads a mesh file, telling its format from its content. */
public final class MeshFiles {
    private MeshFiles() {}

    /**
     * The checked mesh in a file.
     *
     * @throws InputException naming the file, the place in it and the cause
     */
    public static Mesh read(Path file) {
        return read(Source.read(file));
    }

    static Mesh read(Source source) {
        if (VtuReader.recognises(source)) {
            return VtuReader.read(source);
        }
        if (Su2Reader.recognises(source)) {
            return Su2Reader.read(source);
        }
        if (GmshReader.recognises(source)) {
            return GmshReader.read(source);
        }
        throw new InputException(source.name() + ": " + ForeignFormats.explain(source));
    }
}
