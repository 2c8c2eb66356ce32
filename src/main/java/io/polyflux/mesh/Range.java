package io.polyflux.mesh;

/** The least and greatest of some numbers. */
record Range(double min, double max) {

    static Range of(double[] values) {
        double min = values[0];
        double max = values[0];
        for (double value : values) {
            min = value < min ? value : min;
            max = value > max ? value : max;
        }
        return new Range(min, max);
    }

    double middle() {
        return (min + max) / 2;
    }

    double width() {
        return max - min;
    }
}
