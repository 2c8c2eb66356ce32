package io.polyflux.mesh;

import io.polyflux.error.Heap;
import io.polyflux.error.InputException;

/** A built-in mesh, {@code nx} cells by {@code ny}, whose sides are named left, right, bottom and top. */
public record Rectangle(double x0, double x1, double y0, double y1, int nx, int ny, Shape shape) {
    /** Keeps side numbers well within an int. */
    private static final long MAX_CELLS = 100_000_000;

    private static final int PEAK_BYTES_PER_SIDE = 100;

    /** What fills the rectangle. Opposite sides match for every shape, so that they can be joined periodically. */
    public enum Shape {
        /** Each of the nx by ny boxes cut in two along its rising diagonal. */
        TRIANGLES,
        QUADS,
        /** A honeycomb of nx by ny convex cells, all hexagons but for some on the boundary. */
        POLYGONS
    }

    public Rectangle {
        if (!(x0 < x1 && y0 < y1 && Double.isFinite(x1 - x0) && Double.isFinite(y1 - y0))) {
            throw new InputException("a rectangle needs finite, increasing ranges, not x = [" + x0 + ", " + x1
                    + "] and y = [" + y0 + ", " + y1 + "]");
        }
        if (nx < 1 || ny < 1 || (long) nx * ny > MAX_CELLS) {
            throw new InputException("a rectangle needs at least 1 cell each way and at most " + MAX_CELLS
                    + " in all, not " + nx + " by " + ny);
        }
    }

    public Mesh mesh() {
        long sides = (long) nx * ny * (shape == Shape.QUADS ? 4 : 6);
        Heap.require("making " + nx + " by " + ny + " cells", sides * PEAK_BYTES_PER_SIDE);
        MeshBuilder builder = new MeshBuilder("rectangle");
        Tiling tiling = shape == Shape.POLYGONS ? new Honeycomb(this) : new Grid(this);
        tiling.fill(builder);
        for (int j = 0; j < ny; j++) {
            builder.addLine("left", tiling.outlineNode(0, j), tiling.outlineNode(0, j + 1));
            builder.addLine("right", tiling.outlineNode(nx, j), tiling.outlineNode(nx, j + 1));
        }
        for (int i = 0; i < nx; i++) {
            builder.addLine("bottom", tiling.outlineNode(i, 0), tiling.outlineNode(i + 1, 0));
            builder.addLine("top", tiling.outlineNode(i, ny), tiling.outlineNode(i + 1, ny));
        }
        return builder.build();
    }

    /** The same rectangle with twice as many cells each way. */
    Rectangle doubled() {
        return new Rectangle(x0, x1, y0, y1, 2 * nx, 2 * ny, shape);
    }

    /** Adds a node at a position counted in cells from the lower left corner. */
    void addNode(MeshBuilder builder, long number, double i, double j) {
        double x = i == nx ? x1 : x0 + (x1 - x0) * i / nx;
        double y = j == ny ? y1 : y0 + (y1 - y0) * j / ny;
        builder.addNode(number, x, y, 0);
    }
}
