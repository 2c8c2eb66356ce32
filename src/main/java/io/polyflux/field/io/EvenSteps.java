package io.polyflux.field.io;

import java.util.Arrays;
import java.util.Optional;

/** Evenly spaced coordinates. */
record EvenSteps(double first, double last, int count) {
    /** How far off its place, in steps, a coordinate may be for having been written with few digits. */
    private static final double ROUNDING = 0.02;

    /** Coordinates that differ by less than this share of their range are the same. */
    private static final double SAME = 1e-9;

    /** The steps on which all the coordinates lie, if they do, and if most steps have one. */
    static Optional<EvenSteps> of(double[] coordinates) {
        double[] sorted = coordinates.clone();
        Arrays.sort(sorted);
        double first = sorted[0];
        double last = sorted[sorted.length - 1];
        double[] gaps = new double[sorted.length - 1];
        Arrays.setAll(gaps, i -> sorted[i + 1] - sorted[i]);
        double[] real = Arrays.stream(gaps)
                .filter(gap -> gap > SAME * (last - first))
                .sorted()
                .toArray();
        if (real.length == 0) {
            return Optional.empty();
        }
        double usual = real[(real.length - 1) / 2];
        double count =
                1 + Arrays.stream(real).map(gap -> Math.rint(gap / usual)).sum();
        EvenSteps steps = new EvenSteps(first, last, (int) count);
        return Optional.of(steps)
                .filter(even ->
                        count <= 1 + 1.5 * real.length && Arrays.stream(sorted).allMatch(even::holds));
    }

    double step() {
        return (last - first) / (count - 1);
    }

    private boolean holds(double coordinate) {
        double index = (coordinate - first) / step();
        return Math.abs(index - Math.rint(index)) <= ROUNDING;
    }
}
