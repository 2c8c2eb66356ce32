package io.polyflux.mesh;

import java.util.ArrayList;
import java.util.List;

/** Notices coordinates that look like longitude and latitude, which would be taken for metres. */
public final class Degrees {
    /** A domain that was drawn, and not surveyed, reaches about this close to its origin. */
    private static final double NEAR_ORIGIN = 5;

    /** No terrain is so many times higher than it is wide. */
    private static final double STEEP = 10;

    private Degrees() {}

    /** The mesh, with a warning if it fits on the globe and either lies far out or is far deeper than it is wide. */
    public static Mesh noted(Mesh mesh, String source) {
        Nodes nodes = mesh.cells().nodes;
        Range x = Range.of(nodes.fileX);
        Range y = Range.of(nodes.fileY);
        boolean onGlobe = x.min() >= -360 && x.max() <= 360 && x.width() <= 360 && y.min() >= -90 && y.max() <= 90;
        boolean farOut = Plane.norm(gapToZero(x), gapToZero(y)) > NEAR_ORIGIN;
        boolean steep = Range.of(nodes.z).width() > STEEP * Math.max(x.width(), y.width());
        if (!onGlobe || !(farOut || steep)) {
            return mesh;
        }
        List<String> warnings = new ArrayList<>(mesh.warnings());
        warnings.add(source + ": the coordinates look like degrees of longitude and latitude, from "
                + Nodes.format(x.min(), y.min(), x.width()) + " to " + Nodes.format(x.max(), y.max(), x.width())
                + ", but are used as lengths; if they are degrees, project the mesh to metres (UTM, say) first");
        return mesh.withWarnings(warnings);
    }

    private static double gapToZero(Range range) {
        return Math.max(0, Math.max(range.min(), -range.max()));
    }
}
