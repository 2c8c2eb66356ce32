package io.polyflux.mesh;

import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds, among some sides, those near a place. */
final class SideTree {
    /** Two edges closer than this fraction of their cell's size are in the same place. */
    private static final double SAME_PLACE = 1e-3;

    private static final int BRANCHING = 4;

    private final HPRtree tree = new HPRtree(BRANCHING);

    SideTree(Cells cells, int[] sides) {
        for (int side : sides) {
            tree.insert(cells.segment(side).bounds(tolerance(cells, side)), side);
        }
    }

    /** Wide enough for files written with few digits. */
    static double tolerance(Cells cells, int side) {
        double size = Math.min(cells.size(cells.cellOf[side]), cells.length(side));
        return SAME_PLACE * size + cells.nodes.roundOff(cells.startNode[side]);
    }

    /** Visits every side that comes within its tolerance of the box, and perhaps others. */
    void visit(Envelope box, IntConsumer visitor) {
        tree.query(box, side -> visitor.accept((Integer) side));
    }
}
