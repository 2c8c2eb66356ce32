package io.polyflux.mesh.io;

import io.polyflux.error.InputException;
import io.polyflux.mesh.Mesh;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;

/** The formats in which a mesh can be written. Both keep names, heights and data, and have straight sides. */
public enum MeshFormat {
    VTU,
    GMSH;

    /** The format that a file's extension stands for, or else an InputException. */
    public static MeshFormat of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".vtu") && !name.endsWith(".msh")) {
            throw new InputException(file + ": the name must end in .vtu (VTK) or .msh (Gmsh), which sets the format");
        }
        return name.endsWith(".vtu") ? VTU : GMSH;
    }

    /** Whether the format has a kind of cell for each of the mesh's. */
    public boolean holds(Mesh mesh) {
        return this == VTU || IntStream.range(0, mesh.cellCount()).allMatch(cell -> mesh.sidesOf(cell) <= 4);
    }

    /** Writes a mesh that the format {@link #holds}, and whose periodic sides are not joined. */
    public void write(Mesh mesh, OutputStream out) throws IOException {
        if (!holds(mesh)) {
            throw new IllegalArgumentException(this + " has no polygons");
        }
        switch (this) {
            case VTU -> new VtuMeshWriter(mesh, out).write();
            case GMSH -> new GmshWriter(mesh, out).write();
        }
    }
}
