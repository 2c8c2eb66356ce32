package io.polyflux.scheme;

import io.polyflux.patch.Block;
import io.polyflux.patch.Window;
import java.util.BitSet;

/**
 * One evaluation of the rates of change.
 *
 * @param state conserved states by position, one row per variable
 * @param time the time of that state
 * @param step the length of the whole time step
 * @param lead how far ahead of {@code time} a predictor carries the states at the faces; zero in a Runge-Kutta stage
 * @param firstOrder the positions of cells that must not be reconstructed
 * @param supply by position, the mass that sources add per unit area and time; empty if there are none
 */
@SuppressWarnings("ArrayRecordComponent") // The state is too large to copy.
public record Stage(double[][] state, double time, double step, double lead, BitSet firstOrder, double[] supply) {

    public Stage(double[][] state, double time, double step, double lead, BitSet firstOrder) {
        this(state, time, step, lead, firstOrder, new double[0]);
    }

    /** Zeroes the share of the reconstruction in those of a block's cells that must do without. */
    public void keepFirstOrder(Window window, Block block, double[] share) {
        for (int lane = 0; lane < block.count() && !firstOrder.isEmpty(); lane++) {
            if (firstOrder.get(window.positionOf(block.first() + lane))) {
                share[lane] = 0;
            }
        }
    }
}
