package io.polyflux.mesh;

import java.util.function.IntToDoubleFunction;

/** A weighted mean over some nodes or cells. The weights add up to 1. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Blend(int[] items, double[] weights) {

    static Blend only(int item) {
        return new Blend(new int[] {item}, new double[] {1});
    }

    /** Sums differences, so that equal values give exactly that value, and ignores items that have no weight. */
    double of(IntToDoubleFunction values) {
        int first = 0;
        while (weights[first] == 0) {
            first++;
        }
        double base = values.applyAsDouble(items[first]);
        double change = 0;
        for (int i = first + 1; i < items.length; i++) {
            if (weights[i] != 0) {
                change += weights[i] * (values.applyAsDouble(items[i]) - base);
            }
        }
        return base + change;
    }
}
