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
    /** Water is a film beside a pool if it has less than this fraction of its depth. */
    static final double FILM = 0.05;

    /** From this fraction on, it is part of the pool. */
    private static final double SHALLOWS = 0.3;

    /** A front is a bore once the surface falls by this fraction of what the depth does. */
    private static final double BORE = 0.2;

    /** The depth at a side differs from the mean by at most this fraction, so that one step cannot empty the cell. */
    private static final double MOST_SWING = 0.7;

    /** Beyond this Froude number the water is a film on its own, and the wedge fades. */
    private static final double FASTEST = 3;

    /** Takes each wet cell's share into its slopes and changes, but for the bed's part in the slope of the depth. */
    void confine(LinearCells cells, int count) {
        double[] depths = cells.value()[DEPTH];
        double[] belows = cells.below()[DEPTH];
        double[] shares = cells.share();
        for (int i = 0; i < count; i++) {
            if (depths[i] > dryDepth && (shares[i] < 1 || belows[i] > (1 - SHALLOWS) * depths[i])) {
                double share = shares[i] * shareBelowBank(cells, i);
                double ofDepth = shareOfDepth(cells, i, share);
                for (int v = DEPTH; v <= surfaceRow; v++) {
                    cells.slopeX()[v][i] *= v == DEPTH ? ofDepth : share;
                    cells.slopeY()[v][i] *= v == DEPTH ? ofDepth : share;
                    cells.change()[v][i] *= share;
                }
                shares[i] = 1;
            }
        }
    }

    /**
     * The surface of a film on a bank is the ground's. Taken for a slope, it would drive a current round the pool below.
     * Where the surface falls with the depth, the shallow neighbour lies ahead of a bore instead.
     */
    private double shareBelowBank(LinearCells cells, int i) {
        double shallowest = 1 - cells.below()[DEPTH][i] / cells.value()[DEPTH][i];
        double joined = (shallowest - FILM) / (SHALLOWS - FILM);
        double bore = surfacePerDepth(
                        cells, i, cells.unlimited().x()[i], cells.unlimited().y()[i])
                / BORE;
        return Math.max(0, Math.min(1, Math.max(joined, bore)));
    }

    /** How much the surface rises as the depth does, along a slope (x, y) of the depth. */
    private double surfacePerDepth(LinearCells cells, int i, double x, double y) {
        return (cells.slopeX()[surfaceRow][i] * x + cells.slopeY()[surfaceRow][i] * y)
                / (x * x + y * y + Double.MIN_NORMAL);
    }

    private double shareOfDepth(LinearCells cells, int i, double share) {
        double h = cells.value()[DEPTH][i];
        double u = cells.value()[U][i];
        double v = cells.value()[V][i];
        double ofSurface = surfacePerDepth(cells, i, cells.slopeX()[DEPTH][i], cells.slopeY()[DEPTH][i]);
        double ofBed = Math.max(0, Math.min(1, 1 - ofSurface));
        double left = Math.min(MOST_SWING * h, LinearCells.MOST_LOSS * h + share * cells.change()[DEPTH][i]);
        double room = left * LinearCells.shareWithin(FASTEST * FASTEST * gravity * h, u * u + v * v);
        double most = room > 0 ? LinearCells.shareWithin(room, cells.swing()[DEPTH][i]) : 0;
        return share + Math.max(0, most - share) * ofBed;
    }
}
