package io.polyflux.field;

import java.util.stream.IntStream;

/** The least and the greatest of some values, and the cells in which they were found. */
public final class Extremes {
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private int leastCell = -1;
    private int greatestCell = -1;

    public void include(int cell, double value) {
        if (value < least) {
            least = value;
            leastCell = cell;
        }
        if (value > greatest) {
            greatest = value;
            greatestCell = cell;
        }
    }

    public IntStream cells() {
        return IntStream.of(leastCell, greatestCell).filter(cell -> cell >= 0);
    }

    double clamp(double value) {
        return value < least ? least : value > greatest ? greatest : value;
    }
}
