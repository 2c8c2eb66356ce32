package io.polyflux.physics.water;

import io.polyflux.field.Series;
import io.polyflux.field.TableSeries;
import java.util.function.DoubleUnaryOperator;

/** Discharge by level, from two or more rows. Nothing flows below the first, and the last stretch goes on upwards. */
public final class RatingCurve implements DoubleUnaryOperator {
    private final Series table;
    private final double lowest;
    private final double highest;
    private final double lastSlope;

    public RatingCurve(double[] levels, double[] discharges) {
        int last = levels.length - 1;
        table = new TableSeries(levels, discharges, TableSeries.Interpolation.LINEAR);
        lowest = levels[0];
        highest = levels[last];
        lastSlope = (discharges[last] - discharges[last - 1]) / (levels[last] - levels[last - 1]);
    }

    @Override
    public double applyAsDouble(double level) {
        return level < lowest ? 0 : table.at(level) + lastSlope * Math.max(0, level - highest);
    }
}
