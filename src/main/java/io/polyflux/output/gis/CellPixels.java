package io.polyflux.output.gis;

import io.polyflux.mesh.Mesh;
import java.util.Arrays;

/**
 * The cell under the centre of each pixel. Cells are filled row by row between the crossings of their sides. Two
 * neighbours compute the same crossing, and only one of them includes it, so no pixel falls between them.
 */
public final class CellPixels {
    static final int OUTSIDE = -1;

    private final Mesh mesh;
    private final PixelGrid grid;
    private final int columns;
    private final int[] cells;

    public CellPixels(Mesh mesh, PixelGrid grid) {
        this.mesh = mesh;
        this.grid = grid;
        columns = Math.toIntExact(grid.columns());
        cells = new int[Math.toIntExact(columns * grid.rows())];
        Arrays.fill(cells, OUTSIDE);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            fill(cell);
        }
    }

    PixelGrid grid() {
        return grid;
    }

    /** Pixels are numbered row by row. */
    int cellAt(int pixel) {
        return cells[pixel];
    }

    private void fill(int cell) {
        double top = Double.POSITIVE_INFINITY;
        double bottom = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < mesh.sidesOf(cell); k++) {
            double row = rowOf(mesh.startNode(mesh.firstSide(cell) + k));
            top = Math.min(top, row);
            bottom = Math.max(bottom, row);
        }
        double[] crossings = new double[mesh.sidesOf(cell)];
        for (int row = firstFrom(top, grid.rows()); row < firstFrom(bottom, grid.rows()); row++) {
            int count = cross(cell, row, crossings);
            for (int k = 0; k < count; k += 2) {
                int from = firstFrom(crossings[k], columns);
                Arrays.fill(cells, row * columns + from, row * columns + firstFrom(crossings[k + 1], columns), cell);
            }
        }
    }

    /** Lists, from the west, the columns at which the cell's sides cross a row, and returns how many do. */
    private int cross(int cell, int row, double[] crossings) {
        int count = 0;
        for (int k = 0; k < mesh.sidesOf(cell); k++) {
            int side = mesh.firstSide(cell) + k;
            int a = Math.min(mesh.startNode(side), mesh.endNode(side));
            int b = Math.max(mesh.startNode(side), mesh.endNode(side));
            if ((rowOf(a) <= row) != (rowOf(b) <= row)) {
                double along = (row - rowOf(a)) / (rowOf(b) - rowOf(a));
                crossings[count++] = columnOf(a) + along * (columnOf(b) - columnOf(a));
            }
        }
        Arrays.sort(crossings, 0, count);
        return count;
    }

    private static int firstFrom(double index, long limit) {
        return (int) Math.max(0, Math.min((double) limit, Math.ceil(index)));
    }

    /** A whole number at the centre of a pixel. */
    private double rowOf(int node) {
        return (grid.north() - mesh.fileY(node)) / grid.pixelHeight() - 0.5;
    }

    private double columnOf(int node) {
        return (mesh.fileX(node) - grid.west()) / grid.pixelWidth() - 0.5;
    }
}
