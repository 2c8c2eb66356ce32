package io.polyflux.mesh;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** A coarse grid that tells, in constant time, that a box is far from all of some other boxes. */
final class Occupancy {
    private static final int MAX_BUCKETS_A_SIDE = 256;

    private final Envelope bounds = new Envelope();
    private final int buckets;
    private final double bucketsPerX;
    private final double bucketsPerY;
    /** A summed-area table: entry [j][i] counts the occupied buckets below row j and left of column i. */
    private final int[][] occupiedBefore;

    Occupancy(List<Envelope> boxes) {
        for (Envelope box : boxes) {
            bounds.expandToInclude(box);
        }
        buckets = Math.min(MAX_BUCKETS_A_SIDE, boxes.size());
        bucketsPerX = buckets / bounds.getWidth();
        bucketsPerY = buckets / bounds.getHeight();
        int[][] cover = new int[buckets + 1][buckets + 1];
        for (Envelope box : boxes) {
            // Differences at the four corners, which summing turns into a filled rectangle.
            cover[row(box.getMinY())][column(box.getMinX())]++;
            cover[row(box.getMinY())][column(box.getMaxX()) + 1]--;
            cover[row(box.getMaxY()) + 1][column(box.getMinX())]--;
            cover[row(box.getMaxY()) + 1][column(box.getMaxX()) + 1]++;
        }
        occupiedBefore = new int[buckets + 1][buckets + 1];
        int[] coverOfColumn = new int[buckets];
        for (int j = 0; j < buckets; j++) {
            int change = 0;
            int occupied = 0;
            for (int i = 0; i < buckets; i++) {
                change += cover[j][i];
                coverOfColumn[i] += change;
                occupied += coverOfColumn[i] > 0 ? 1 : 0;
                occupiedBefore[j + 1][i + 1] = occupiedBefore[j][i + 1] + occupied;
            }
        }
    }

    /** False only if the box meets none of the others. */
    boolean mayMeet(Envelope box) {
        int left = column(box.getMinX());
        int right = column(box.getMaxX()) + 1;
        int[] below = occupiedBefore[row(box.getMinY())];
        int[] above = occupiedBefore[row(box.getMaxY()) + 1];
        return above[right] - above[left] > below[right] - below[left];
    }

    private int column(double x) {
        return bucket((x - bounds.getMinX()) * bucketsPerX);
    }

    private int row(double y) {
        return bucket((y - bounds.getMinY()) * bucketsPerY);
    }

    private int bucket(double position) {
        return Math.max(0, Math.min(buckets - 1, (int) position));
    }
}
