package io.polyflux.scheme.muscl;

import io.polyflux.patch.LocalCells;
import io.polyflux.physics.SlopeKernels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The ghosts of a patch that merely repeat their cells, and the trends that the system may choose to give them. */
final class OpenGhosts {
    private final Map<Integer, Extrapolation> trendOfSide = new HashMap<>();
    private final List<Ghost> ghosts = new ArrayList<>();

    private record Ghost(int index, Extrapolation trend) {}

    /** Notes a side whose ghost lies at (x, y) from the centroid. */
    void add(int side, LocalCells cells, double x, double y) {
        trendOfSide.put(side, Extrapolation.over(x, y, cells.mesh().cellOf(side), cells));
    }

    /** Learns the index of a side's ghost, which may be of any kind. */
    void number(int side, int index) {
        if (trendOfSide.containsKey(side)) {
            ghosts.add(new Ghost(index, trendOfSide.remove(side)));
        }
    }

    /** {@code change} is scratch space for one state. */
    void continueTrends(SlopeKernels system, double[][] primitive, double emptiness, double[] change) {
        for (int k = 0; k < ghosts.size(); k++) {
            Extrapolation trend = ghosts.get(k).trend();
            if (trend.isFull(primitive[0], emptiness)) {
                for (int v = 0; v < change.length; v++) {
                    change[v] = trend.change(primitive[v]);
                }
                system.continueOutside(primitive, ghosts.get(k).index(), change);
            }
        }
    }
}
