package io.polyflux.scheme.muscl;

import io.polyflux.flux.Boundaries;
import io.polyflux.patch.LocalCells;
import io.polyflux.physics.SlopeKernels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The ghosts of a patch that repeat their cells. Where all waves leave they continue the trend inside, since a copy would
 * halve the cell's slope. Elsewhere they get only what the system chooses of it.
 */
final class OpenGhosts {
    private final Map<Integer, Ghost> unnumbered = new HashMap<>();
    private final List<Ghost> ghosts = new ArrayList<>();

    private final Boundaries boundaries;

    private record Ghost(int index, int cell, Extrapolation trend) {}

    OpenGhosts(Boundaries boundaries) {
        this.boundaries = boundaries;
    }

    /** Notes a side whose ghost lies at (x, y) from the centroid. */
    void add(int side, LocalCells cells, double x, double y) {
        int cell = cells.mesh().cellOf(side);
        unnumbered.put(side, new Ghost(-1, cell, Extrapolation.over(x, y, cell, cells)));
    }

    /** Learns the index of a side's ghost, which may be of any kind. */
    void number(int side, int index) {
        if (unnumbered.containsKey(side)) {
            Ghost ghost = unnumbered.remove(side);
            ghosts.add(new Ghost(index, ghost.cell(), ghost.trend()));
        }
    }

    /** {@code change} is scratch space for one state. */
    void continueTrends(
            SlopeKernels system, double[][] primitive, double emptiness, OptionalInt positive, double[] change) {
        for (int k = 0; k < ghosts.size(); k++) {
            Extrapolation trend = ghosts.get(k).trend();
            if (!boundaries.takesWavesIn(ghosts.get(k).cell())) {
                trend.fill(primitive, ghosts.get(k).index(), emptiness, positive);
            } else if (system.continuesOutside() && trend.isFull(primitive[0], emptiness)) {
                for (int v = 0; v < change.length; v++) {
                    change[v] = trend.change(primitive[v]);
                }
                system.continueOutside(primitive, ghosts.get(k).index(), change);
            }
        }
    }
}
