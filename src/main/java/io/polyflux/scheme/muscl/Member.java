package io.polyflux.scheme.muscl;

import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Side;
import java.util.ArrayList;
import java.util.List;

/** One of the mesh's cells in another's stencil, or a ghost, at (x, y) from that other's centroid. */
record Member(int cell, double x, double y) {
    /** A ghost at the cell's mirror image. */
    static final int MIRROR = -1;

    /** A ghost that holds a boundary's state on the face. */
    static final int GIVEN = -2;

    /** Two ways to a cell end this close, against its size, unless one of them goes round a periodic mesh. */
    private static final double SAME_PLACE = 1e-3;

    /** The cells that so many steps across sides reach. Whole rings, so that the order of sides does not matter. */
    static List<Member> around(Mesh mesh, int centre, int rings) {
        List<Member> found = new ArrayList<>(List.of(new Member(centre, 0, 0)));
        int explored = 0;
        for (int ring = 0; ring < rings; ring++) {
            for (int end = found.size(); explored < end; explored++) {
                found.get(explored).addNeighbours(mesh, found);
            }
        }
        return found.subList(1, found.size());
    }

    private void addNeighbours(Mesh mesh, List<Member> found) {
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell) + mesh.sidesOf(cell); side++) {
            if (mesh.twin(side) >= 0) {
                Member next = new Member(
                        mesh.cellOf(mesh.twin(side)), x + Side.stepX(mesh, side), y + Side.stepY(mesh, side));
                if (!next.isAmong(found, mesh)) {
                    found.add(next);
                }
            }
        }
    }

    private boolean isAmong(List<Member> members, Mesh mesh) {
        for (Member other : members) {
            if (other.cell == cell && Math.abs(other.x - x) + Math.abs(other.y - y) < SAME_PLACE * mesh.size(cell)) {
                return true;
            }
        }
        return false;
    }

    boolean isGhost() {
        return cell < 0;
    }

    double squaredDistance() {
        return x * x + y * y;
    }
}
