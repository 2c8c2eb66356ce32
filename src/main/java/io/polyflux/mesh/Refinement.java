package io.polyflux.mesh;

import io.polyflux.error.InputException;
import java.util.stream.Stream;

/**
 * Halves every edge of a mesh. A triangle becomes four triangles, and any other cell a quadrilateral at each corner.
 * New nodes follow curved sides, and the new cells are curved in their turn.
 */
public final class Refinement {
    private static final String STRAIGHTENED =
            "following the curved edges would fold some refined cells, so the new nodes lie on straight edges";

    private Refinement() {}

    /** The mesh split so many times, with its names, heights and data. Its periodic sides must not be joined yet. */
    public static Mesh of(Mesh mesh, int times) {
        Mesh refined = mesh;
        for (int i = 0; i < times; i++) {
            refined = once(StarPieces.of(refined));
        }
        return refined;
    }

    private static Mesh once(Mesh mesh) {
        try {
            return split(mesh, true);
        } catch (InputException folded) {
            if (!mesh.isCurved()) {
                throw folded;
            }
            return split(mesh, false)
                    .withWarnings(Stream.concat(mesh.warnings().stream(), Stream.of(STRAIGHTENED))
                            .toList());
        }
    }

    private static Mesh split(Mesh mesh, boolean followCurves) {
        DerivedMesh refined = new DerivedMesh(mesh, "the refined mesh", followCurves);
        DerivedNodes nodes = refined.nodes;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int first = mesh.firstSide(cell);
            boolean triangle = mesh.sidesOf(cell) == 3;
            for (int side = first; side < first + mesh.sidesOf(cell); side++) {
                int ahead = nodes.midpoint(side);
                int behind = nodes.midpoint(mesh.previousSide(side));
                if (triangle) {
                    refined.addPiece(cell, mesh.startNode(side), ahead, behind);
                } else {
                    refined.addPiece(cell, mesh.startNode(side), ahead, nodes.hub(cell), behind);
                }
            }
            if (triangle) {
                refined.addPiece(cell, nodes.midpoint(first), nodes.midpoint(first + 1), nodes.midpoint(first + 2));
            }
        }
        return refined.build();
    }
}
