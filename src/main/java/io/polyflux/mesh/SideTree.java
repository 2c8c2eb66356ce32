package io.polyflux.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds, among some sides, those near a place. */
final class SideTree {
    /** Two edges closer than this fraction of their cell's size are in the same place. */
    private static final double SAME_PLACE = 1e-3;

    private static final int BRANCHING = 4;
    private static final int[] NONE = {};

    private final HPRtree tree = new HPRtree(BRANCHING);
    private final Occupancy occupancy;

    SideTree(Cells cells, int[] sides) {
        List<Envelope> boxes = new ArrayList<>();
        for (int side : sides) {
            Envelope box = cells.segment(side).bounds(tolerance(cells, side));
            boxes.add(box);
            tree.insert(box, side);
        }
        occupancy = new Occupancy(boxes);
    }

    /** Wide enough for files written with few digits. */
    static double tolerance(Cells cells, int side) {
        double size = Math.min(cells.size(cells.cellOf[side]), cells.length(side));
        return SAME_PLACE * size + cells.nodes.roundOff(cells.startNode[side]);
    }

    /** Every side that comes within its tolerance of the box, and perhaps others. */
    int[] near(Envelope box) {
        if (!occupancy.mayMeet(box)) {
            return NONE;
        }
        IntList found = new IntList();
        for (Object side : tree.query(box)) {
            found.add((Integer) side);
        }
        return found.toArray();
    }
}
