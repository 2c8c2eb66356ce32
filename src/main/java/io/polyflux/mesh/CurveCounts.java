package io.polyflux.mesh;

import java.util.ArrayList;
import java.util.List;

/**
 * What became of a mesh's edges when it was made to follow its curves. An inner edge counts once.
 *
 * @param curved the edges that follow the extra nodes of high-order elements
 * @param recovered the straight edges of walls that were bent into a smooth curve
 * @param straightened the edges, of either kind, that stay straight because a cell is too thin for their curve
 */
public record CurveCounts(int curved, int recovered, int straightened) {
    static final CurveCounts NONE = new CurveCounts(0, 0, 0);

    /** What a user should know: where the geometry is not that of the file, or not smooth. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (recovered > 0) {
            notes.add(edges(recovered) + " of walls " + (recovered == 1 ? "is" : "are")
                    + " bent to follow a smooth curve through the mesh's nodes; a second-order mesh is used as it is");
        }
        if (straightened > 0) {
            notes.add(edges(straightened) + " cannot be curved without spoiling a thin or non-convex cell, which"
                    + " costs accuracy; use shorter edges or thicker cells along curves");
        }
        return notes;
    }

    private static String edges(int count) {
        return count + (count == 1 ? " edge" : " edges");
    }
}
