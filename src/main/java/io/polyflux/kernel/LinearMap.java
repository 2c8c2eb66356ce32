package io.polyflux.kernel;

/**
 * A matrix that acts on the table of each cell of a block: the same one for all, or one a cell. Parts and transposes
 * share the entries. Those of the cells of one vector lie together, so that they stream from memory.
 *
 * @param size the entries of the whole matrix that this is a part of; zero if all cells share it
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels read the entries in place.
public record LinearMap(int rows, int columns, int first, int rowStep, int columnStep, int size, double[] entries) {
    private static final int LANES = Kernels.best().lanes();

    public static LinearMap shared(int rows, int columns) {
        return new LinearMap(rows, columns, 0, columns, 1, 0, new double[rows * columns]);
    }

    public static LinearMap perCell(int rows, int columns, int stride) {
        int size = rows * columns;
        return new LinearMap(rows, columns, 0, columns * LANES, LANES, size, new double[size * stride]);
    }

    public boolean isShared() {
        return size == 0;
    }

    public int index(int row, int column, int lane) {
        int within = lane & (LANES - 1);
        return first + row * rowStep + column * columnStep + (isShared() ? 0 : (lane - within) * size + within);
    }

    public void set(int row, int column, int lane, double value) {
        entries[index(row, column, lane)] = value;
    }

    public double get(int row, int column, int lane) {
        return entries[index(row, column, lane)];
    }

    public void add(int row, int column, int lane, double value) {
        entries[index(row, column, lane)] += value;
    }

    public LinearMap rows(int from, int count) {
        return new LinearMap(count, columns, first + from * rowStep, rowStep, columnStep, size, entries);
    }

    public LinearMap columns(int from, int count) {
        return transposed().rows(from, count).transposed();
    }

    public LinearMap transposed() {
        return new LinearMap(columns, rows, first, columnStep, rowStep, size, entries);
    }
}
