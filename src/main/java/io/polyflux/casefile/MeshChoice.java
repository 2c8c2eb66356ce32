package io.polyflux.casefile;

import io.polyflux.mesh.Remeshing;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The mesh on which a case is to be solved. Its periodic sides are joined last.
 *
 * @param file takes the place of the case's own file or rectangle
 */
public record MeshChoice(Optional<Path> file, Remeshing remeshing) {
    public static final MeshChoice AS_WRITTEN = new MeshChoice(Optional.empty(), Remeshing.NONE);
}
