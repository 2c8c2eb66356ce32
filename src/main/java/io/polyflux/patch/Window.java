package io.polyflux.patch;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The part of the state that a patch reads: its own run of positions, and a scattered halo. */
public final class Window {
    private final int start;
    private final int ownCount;
    private final int[] halo;

    Window(int start, int ownCount, int[] halo) {
        this.start = start;
        this.ownCount = ownCount;
        this.halo = halo;
    }

    public int ownCount() {
        return ownCount;
    }

    public int count() {
        return ownCount + halo.length;
    }

    public int positionOf(int local) {
        return local < ownCount ? start + local : halo[local - ownCount];
    }

    public IntStream haloPositions() {
        return Arrays.stream(halo);
    }

    /** Copies the first {@code local.length} rows of the state into local order. */
    public void load(double[][] state, double[][] local) {
        for (int row = 0; row < local.length; row++) {
            double[] from = state[row];
            double[] to = local[row];
            System.arraycopy(from, start, to, 0, ownCount);
            for (int i = 0; i < halo.length; i++) {
                to[ownCount + i] = from[halo[i]];
            }
        }
    }
}
