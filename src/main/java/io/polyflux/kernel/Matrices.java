package io.polyflux.kernel;

/** One small dense matrix for each cell of a block, stored entry by entry so that a vector spans cells. */
@SuppressWarnings("ArrayRecordComponent") // Kernels read the entries in place.
public record Matrices(int rows, int columns, int stride, double[] entries) {

    public static Matrices zeros(int rows, int columns, int stride) {
        return new Matrices(rows, columns, stride, new double[rows * columns * stride]);
    }

    public int index(int row, int column, int lane) {
        return (row * columns + column) * stride + lane;
    }

    public void set(int row, int column, int lane, double value) {
        entries[index(row, column, lane)] = value;
    }

    public double get(int row, int column, int lane) {
        return entries[index(row, column, lane)];
    }
}
