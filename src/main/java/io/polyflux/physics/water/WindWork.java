package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.patch.Partition;
import io.polyflux.physics.Energy;

/**
 * Estimates the wind's power over a span of time, from the state at its end.
 *
 * @param row the first of the wind's data in a state
 */
record WindWork(Wind wind, int row, double dryDepth) {
    /** Neighbouring cells take the wind at up to so many different instants, so that a gust does not go unseen. */
    private static final int INSTANTS = 64;

    /** Its multiples scatter those instants evenly, in any run of cells. */
    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

    /** Adds to the wind's totals of {@link Energy#measure}. */
    void measure(double[][] state, Partition partition, int patch, double start, double end, double[] totals) {
        int instants = Math.min(INSTANTS, partition.end(patch) - partition.start(patch));
        double lastStrengthX = wind.x().strength().at(end);
        double lastStrengthY = wind.y().strength().at(end);
        for (int instant = 0; instant < instants; instant++) {
            double time = start + (end - start) * ((instant + 0.5) * GOLDEN_RATIO % 1);
            double strengthX = wind.x().strength().at(time);
            double strengthY = wind.y().strength().at(time);
            for (int i = partition.start(patch) + instant; i < partition.end(patch); i += instants) {
                double h = state[DEPTH][i];
                if (h > dryDepth) {
                    double x = lastStrengthX * wind.patternX(state, row, i, end);
                    double y = lastStrengthY * wind.patternY(state, row, i, end);
                    double last = length(x, y);
                    double earlier = length(
                            strengthX * wind.patternX(state, row, i, time),
                            strengthY * wind.patternY(state, row, i, time));
                    double strongest = Math.max(last, earlier);
                    double stress = stressPerWind(h, strongest) * strongest;
                    double weight = partition.mesh().area(partition.cellAt(i)) / h;
                    totals[Energy.Total.WIND.column()] +=
                            weight * stressPerWind(h, last) * (x * state[U][i] + y * state[V][i]);
                    // The second term is the most that it could do from rest.
                    totals[Energy.Total.WIND_BOUND.column()] +=
                            weight * stress * (length(state[U][i], state[V][i]) + stress * (end - start) / 2);
                }
            }
        }
    }

    private double stressPerWind(double depth, double strength) {
        return wind.scale() * wind.taper(depth) * (wind.isVelocity() ? strength : 1);
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
