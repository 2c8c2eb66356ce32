package io.polyflux.kernel;

/**
 * One small dense matrix for each cell of a block. A vector spans cells, and the entries lie in the order in which a
 * product reads them, so that they stream from memory. With one column, entry (row, lane) is at row * stride + lane.
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read the entries in place.
public record Matrices(int rows, int columns, int stride, double[] entries) {

    public static Matrices zeros(int rows, int columns, int stride) {
        return new Matrices(rows, columns, stride, new double[rows * columns * stride]);
    }

    public int index(int row, int column, int lane) {
        int within = lane & (Batch.LANES - 1);
        return (row * stride + lane - within) * columns + column * Batch.LANES + within;
    }

    public void set(int row, int column, int lane, double value) {
        entries[index(row, column, lane)] = value;
    }

    public double get(int row, int column, int lane) {
        return entries[index(row, column, lane)];
    }
}
