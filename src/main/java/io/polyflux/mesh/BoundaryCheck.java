package io.polyflux.mesh;

import java.util.BitSet;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds overlaps and seams between cells that share no edge.
 *
 * <p>Once all cells run counter-clockwise and twins oppose each other, the number of cells over a point is the winding
 * number of the boundary round it. Any doubly covered area therefore borders on a boundary side, and it is enough to
 * look just inside each of those for a second cell. A cell just outside one marks a seam.
 */
final class BoundaryCheck {
    /** The part of a side left out at each end, where its cell's neighbours rightly come close. */
    private static final double CORNER_CLEARANCE = 0.02;

    private final Topology topology;
    private final Cells cells;
    private final BitSet unmerged = new BitSet();
    private final BitSet hanging = new BitSet();

    private BoundaryCheck(Topology topology) {
        this.topology = topology;
        this.cells = topology.cells;
    }

    static void run(Draft draft, Topology topology) {
        BoundaryCheck check = new BoundaryCheck(topology);
        check.compareCellsWithBoundary();
        check.warn(
                draft,
                check.unmerged,
                "unmerged seam",
                "lie on other edges without sharing their nodes",
                "merge the coincident nodes (in Gmsh: Coherence, or BooleanFragments)");
        check.warn(
                draft,
                check.hanging,
                "hanging nodes",
                "lie along cells whose nodes do not match theirs",
                "mesh both sides from one shared curve (in Gmsh: BooleanFragments)");
    }

    private void compareCellsWithBoundary() {
        IntList boundary = new IntList();
        for (int side = 0; side < topology.twin.length; side++) {
            if (topology.twin[side] < 0) {
                boundary.add(side);
            }
        }
        SideTree tree = new SideTree(cells, boundary.toArray());
        Envelope box = new Envelope();
        for (int cell = 0; cell < cells.count(); cell++) {
            for (int side : tree.near(cells.bounds(cell, box))) {
                compare(cell, side);
            }
        }
    }

    private void compare(int cell, int side) {
        int owner = cells.cellOf[side];
        if (cell == owner) {
            return;
        }
        double tolerance = SideTree.tolerance(cells, side);
        Segment edge = cells.segment(side);
        Segment inside = edge.trimmed(CORNER_CLEARANCE).movedLeft(tolerance);
        if (meets(cell, inside) && holdsEnds(owner, inside)) {
            throw topology.errorIn(
                    owner,
                    "overlapping cells: " + cells.describe(owner) + " lies over " + cells.describe(cell)
                            + "; look for a surface meshed twice or a hole that was not cut out");
        }
        Segment outside = edge.movedLeft(-tolerance);
        if (cells.contains(cell, outside.middleX(), outside.middleY())) {
            (hasOpposite(cell, edge, tolerance) ? unmerged : hanging).set(side);
        }
    }

    private boolean meets(int cell, Segment probe) {
        for (int side = cells.firstSide[cell]; side < cells.firstSide[cell + 1]; side++) {
            if (cells.segment(side).crosses(probe, 0)) {
                return true;
            }
        }
        return cells.contains(cell, probe.middleX(), probe.middleY());
    }

    /** A probe that leaves its own cell, through a needle-sharp corner, proves nothing. */
    private boolean holdsEnds(int cell, Segment probe) {
        return cells.contains(cell, probe.x0(), probe.y0()) && cells.contains(cell, probe.x1(), probe.y1());
    }

    private boolean hasOpposite(int cell, Segment edge, double tolerance) {
        for (int side = cells.firstSide[cell]; side < cells.firstSide[cell + 1]; side++) {
            if (cells.segment(side).opposes(edge, tolerance)) {
                return true;
            }
        }
        return false;
    }

    private void warn(Draft draft, BitSet sides, String kind, String fault, String cure) {
        if (!sides.isEmpty()) {
            int first = sides.nextSetBit(0);
            draft.warn(kind + ": " + sides.cardinality() + " edges " + fault + ", such as " + cells.describeEdge(first)
                    + " of " + cells.describe(cells.cellOf[first])
                    + ". They are kept as written, as a boundary inside the domain. Unless that is meant, " + cure);
        }
    }
}
