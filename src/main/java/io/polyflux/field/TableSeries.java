package io.polyflux.field;

import io.polyflux.formula.Interval;
import java.util.Arrays;

/** Values at ascending times, or at any other ascending argument. The first and the last hold beyond the ends. */
public final class TableSeries implements Series, Course {
    private final double[] times;
    private final double[] values;
    private final Interpolation interpolation;

    /** What happens between two rows. */
    public enum Interpolation {
        LINEAR,
        /** A row's value holds until the next row. */
        STEP
    }

    public TableSeries(double[] times, double[] values, Interpolation interpolation) {
        this.times = times.clone();
        this.values = values.clone();
        this.interpolation = interpolation;
    }

    @Override
    public double at(double time) {
        return after(rowBefore(time), time);
    }

    @Override
    public double integral(double from, double to) {
        if (to < from) {
            return -integral(to, from);
        }
        double sum = 0;
        double start = from;
        for (int row = rowBefore(from); start < to; row++) {
            double end = row + 1 < times.length ? Math.min(to, times[row + 1]) : to;
            sum += (end - start) * (after(row, start) + after(row, end)) / 2;
            start = end;
        }
        return sum;
    }

    @Override
    public void enclose(double from, double to, Interval bounds) {
        bounds.set(at(from), at(to));
        for (int row = rowBefore(from) + 1; row < times.length && times[row] < to; row++) {
            bounds.include(values[row]);
        }
    }

    @Override
    public boolean isCode() {
        return false;
    }

    /** The last row that is not after the time, or -1. */
    private int rowBefore(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 2;
    }

    private double after(int row, double time) {
        if (row < 0 || row == times.length - 1 || interpolation == Interpolation.STEP) {
            return values[Math.max(0, row)];
        }
        double fraction = (time - times[row]) / (times[row + 1] - times[row]);
        return values[row] + fraction * (values[row + 1] - values[row]);
    }
}
