package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.physics.LinearCells;

/**
 * A cell on a shore gives up the slopes of its flow, but keeps that of its bed. Its water is a wedge that is deepest
 * towards the pool. As a level sheet it would drain too slowly, be left above the pool, and then rush down.
 */
record ShoreSlopes(double gravity, double dryDepth, int surfaceRow) {
    /** The depth at a side differs from the mean by at most this fraction, so that one step cannot empty the cell. */
    private static final double MOST_SWING = 0.7;

    /** Beyond this Froude number the water is a film on its own, and the wedge fades. */
    private static final double FASTEST = 3;

    /** Takes each wet cell's share into its slopes and changes, but for the bed's part in the slope of the depth. */
    void keepBed(LinearCells cells, int count) {
        for (int i = 0; i < count; i++) {
            if (cells.share()[i] < 1 && cells.value()[DEPTH][i] > dryDepth) {
                double share = cells.share()[i];
                double ofDepth = shareOfDepth(cells, i);
                for (int v = DEPTH; v <= surfaceRow; v++) {
                    cells.slopeX()[v][i] *= v == DEPTH ? ofDepth : share;
                    cells.slopeY()[v][i] *= v == DEPTH ? ofDepth : share;
                    cells.change()[v][i] *= share;
                }
                cells.share()[i] = 1;
            }
        }
    }

    private double shareOfDepth(LinearCells cells, int i) {
        double h = cells.value()[DEPTH][i];
        double u = cells.value()[U][i];
        double v = cells.value()[V][i];
        double x = cells.slopeX()[DEPTH][i];
        double y = cells.slopeY()[DEPTH][i];
        double ofSurface = (cells.slopeX()[surfaceRow][i] * x + cells.slopeY()[surfaceRow][i] * y)
                / (x * x + y * y + Double.MIN_NORMAL);
        double ofBed = Math.max(0, Math.min(1, 1 - ofSurface));
        double share = cells.share()[i];
        double left = Math.min(MOST_SWING * h, LinearCells.MOST_LOSS * h + share * cells.change()[DEPTH][i]);
        double room = left * LinearCells.shareWithin(FASTEST * FASTEST * gravity * h, u * u + v * v);
        double most = room > 0 ? LinearCells.shareWithin(room, cells.swing()[DEPTH][i]) : 0;
        return share + Math.max(0, most - share) * ofBed;
    }
}
