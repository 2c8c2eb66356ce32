package io.polyflux.picture;

import io.polyflux.mesh.Mesh;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Polygon k runs through the points {@code nodes[starts[k]]} up to {@code nodes[starts[k + 1]]}. */
@SuppressWarnings("ArrayRecordComponent") // There may be millions of cells.
public record Polygons(double[] x, double[] y, int[] starts, int[] nodes) {
    static Polygons of(Mesh mesh) {
        return new Polygons(
                IntStream.range(0, mesh.nodeCount()).mapToDouble(mesh::fileX).toArray(),
                IntStream.range(0, mesh.nodeCount()).mapToDouble(mesh::fileY).toArray(),
                IntStream.rangeClosed(0, mesh.cellCount())
                        .map(cell -> cell < mesh.cellCount() ? mesh.firstSide(cell) : mesh.sideCount())
                        .toArray(),
                IntStream.range(0, mesh.sideCount()).map(mesh::startNode).toArray());
    }

    public int count() {
        return starts.length - 1;
    }

    public Window bounds() {
        return boundsOf(IntStream.range(0, count()).toArray());
    }

    Window boundsOf(int[] polygons) {
        Window bounds = Window.EMPTY;
        for (int polygon : polygons) {
            for (int k = starts[polygon]; k < starts[polygon + 1]; k++) {
                bounds = bounds.including(x[nodes[k]], y[nodes[k]]);
            }
        }
        return bounds;
    }

    public double area(int polygon) {
        int first = nodes[starts[polygon]];
        double twice = 0;
        for (int k = starts[polygon] + 1; k + 1 < starts[polygon + 1]; k++) {
            twice += (x[nodes[k]] - x[first]) * (y[nodes[k + 1]] - y[first])
                    - (x[nodes[k + 1]] - x[first]) * (y[nodes[k]] - y[first]);
        }
        return Math.abs(twice) / 2;
    }

    /** The polygon under each pixel, or -1, by scan lines and the even-odd rule. */
    public int[] under(View view) {
        int[] found = new int[view.pixelCount()];
        Arrays.fill(found, -1);
        double[] columns = Arrays.stream(x).map(view::column).toArray();
        double[] rows = Arrays.stream(y).map(view::row).toArray();
        int[] crossings = new int
                [IntStream.range(0, count())
                        .map(k -> starts[k + 1] - starts[k])
                        .max()
                        .orElse(0)];
        for (int polygon = 0; polygon < count(); polygon++) {
            double top = Double.POSITIVE_INFINITY;
            double bottom = Double.NEGATIVE_INFINITY;
            for (int k = starts[polygon]; k < starts[polygon + 1]; k++) {
                top = Math.min(top, rows[nodes[k]]);
                bottom = Math.max(bottom, rows[nodes[k]]);
            }
            for (int row = (int) Math.max(0, Math.ceil(top)); row <= bottom && row < view.rows(); row++) {
                int count = 0;
                int from = nodes[starts[polygon + 1] - 1];
                for (int k = starts[polygon]; k < starts[polygon + 1]; k++) {
                    int to = nodes[k];
                    if ((rows[from] <= row) != (rows[to] <= row)) {
                        double share = (row - rows[from]) / (rows[to] - rows[from]);
                        double column = Math.ceil(columns[from] + share * (columns[to] - columns[from]));
                        crossings[count++] = row * view.columns() + (int) Math.max(0, Math.min(view.columns(), column));
                    }
                    from = to;
                }
                Arrays.sort(crossings, 0, count);
                for (int k = 0; k + 1 < count; k += 2) {
                    Arrays.fill(found, crossings[k], crossings[k + 1], polygon);
                }
            }
        }
        return found;
    }
}
