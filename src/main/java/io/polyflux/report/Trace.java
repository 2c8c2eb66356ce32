package io.polyflux.report;

import io.polyflux.picture.Curve;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The points of a curve as they are read. A long one is thinned to each stretch's extremes, so no peak is lost. */
final class Trace {
    private static final int MOST = 8192;

    private double[] x = new double[16];
    private double[] y = new double[16];
    private int size;
    /** How many points each stretch now stands for, and how many the last has had. */
    private long stride = 1;

    private long taken;

    void add(double newX, double newY) {
        if (taken % stride == 0 && size == MOST) {
            halve();
        }
        if (taken++ % stride == 0) {
            if (size == x.length) {
                x = Arrays.copyOf(x, 2 * size);
                y = Arrays.copyOf(y, 2 * size);
            }
            Arrays.fill(x, size, size + 2, newX);
            Arrays.fill(y, size, size + 2, newY);
            size += 2;
        } else {
            merge(size - 2, newX, newY);
        }
    }

    Curve curve(String name, Curve.Style style) {
        int[] distinct = IntStream.range(0, size)
                .filter(i -> i % 2 == 0 || x[i] != x[i - 1] || y[i] != y[i - 1])
                .toArray();
        return new Curve(
                name,
                Arrays.stream(distinct).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(distinct).mapToDouble(i -> y[i]).toArray(),
                style);
    }

    boolean isAllZero() {
        return Arrays.stream(y, 0, size).allMatch(value -> value == 0);
    }

    private void halve() {
        for (int pair = 0; pair < size / 2; pair += 2) {
            System.arraycopy(x, 2 * pair, x, pair, 2);
            System.arraycopy(y, 2 * pair, y, pair, 2);
            merge(pair, x[2 * pair + 2], y[2 * pair + 2]);
            merge(pair, x[2 * pair + 3], y[2 * pair + 3]);
        }
        size /= 2;
        stride *= 2;
    }

    /** A stretch is a pair of points: its lowest and its highest, in the order in which they came. */
    private void merge(int pair, double newX, double newY) {
        boolean lower = newY < Math.min(y[pair], y[pair + 1]);
        if (lower || newY >= Math.max(y[pair], y[pair + 1])) {
            if (lower ? y[pair + 1] > y[pair] : y[pair + 1] < y[pair]) {
                x[pair] = x[pair + 1];
                y[pair] = y[pair + 1];
            }
            x[pair + 1] = newX;
            y[pair + 1] = newY;
        }
    }
}
