package io.polyflux.mesh;

/** A growing array of {@code double}. */
final class DoubleList {
    private final LongList bits = new LongList();

    void add(double value) {
        bits.add(Double.doubleToRawLongBits(value));
    }

    double get(int index) {
        return Double.longBitsToDouble(bits.get(index));
    }

    /** The values at the given indices. */
    double[] select(int[] indices) {
        double[] selected = new double[indices.length];
        for (int i = 0; i < indices.length; i++) {
            selected[i] = get(indices[i]);
        }
        return selected;
    }
}
