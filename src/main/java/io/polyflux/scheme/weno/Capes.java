package io.polyflux.scheme.weno;

import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Side;

/**
 * Finds the corners that jut into the domain. The flow round one is not smooth, and a stencil that wraps round it joins
 * cells that lie close but feel little of each other. A polynomial of high degree then drives the bay behind.
 */
final class Capes {
    /** The outline turns by 35 degrees or more, as at the corners of a curved wall. */
    private static final double SHARP = StrictMath.cos(Math.toRadians(35));

    private Capes() {}

    /** Whether one of the cell's sides on the boundary ends at such a corner. */
    static boolean touch(Mesh mesh, int cell) {
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell) + mesh.sidesOf(cell); side++) {
            if (mesh.twin(side) < 0 && (juts(mesh, side, after(mesh, side)) || juts(mesh, before(mesh, side), side))) {
                return true;
            }
        }
        return false;
    }

    private static int after(Mesh mesh, int side) {
        int next = mesh.nextSide(side);
        while (mesh.twin(next) >= 0) {
            next = mesh.nextSide(mesh.twin(next));
        }
        return next;
    }

    private static int before(Mesh mesh, int side) {
        int previous = mesh.previousSide(side);
        while (mesh.twin(previous) >= 0) {
            previous = mesh.previousSide(mesh.twin(previous));
        }
        return previous;
    }

    /** The domain lies on the left, so the outline turns right; or straight back, at the tip of a thin wall. */
    private static boolean juts(Mesh mesh, int first, int second) {
        Side a = Side.of(mesh, first);
        Side b = Side.of(mesh, second);
        double cos = a.normalX() * b.normalX() + a.normalY() * b.normalY();
        double sin = a.normalX() * b.normalY() - a.normalY() * b.normalX();
        return cos < SHARP && (sin < 0 || (cos < -SHARP && mesh.cellOf(first) != mesh.cellOf(second)));
    }
}
