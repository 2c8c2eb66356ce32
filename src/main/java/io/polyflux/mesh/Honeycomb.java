package io.polyflux.mesh;

/**
 * A rectangle of hexagons, made by splitting each inner point of the grid into two nodes: the head of the wall below
 * it and the foot of the wall above.
 *
 * <p>Rows slide a quarter of a cell to the left and right in turn. The usual half-cell offset would leave half cells
 * at the ends of every other row, and those would set the time step.
 */
record Honeycomb(Rectangle rectangle) implements Tiling {
    private static final double SLIDE = 0.25;
    /** The walls of a regular hexagon take up two thirds of the distance between rows. */
    private static final double WALL_INSET = 1.0 / 6;

    @Override
    public void fill(MeshBuilder builder) {
        for (int j = 0; j <= rectangle.ny(); j++) {
            for (int i = 0; i <= rectangle.nx(); i++) {
                if (isSplit(i, j)) {
                    rectangle.addNode(builder, head(i, j), i + slide(j - 1), j - WALL_INSET);
                    rectangle.addNode(builder, foot(i, j), i + slide(j), j + WALL_INSET);
                } else {
                    rectangle.addNode(builder, outlineNode(i, j), i, j);
                }
            }
        }
        long number = 1;
        for (int j = 0; j < rectangle.ny(); j++) {
            for (int i = 0; i < rectangle.nx(); i++) {
                builder.addCell(number++, corners(i, j));
            }
        }
    }

    private long[] corners(int i, int j) {
        // The cell's tips belong to the walls of the rows above and below, on the side it has slid towards.
        int tip = slide(j) > 0 ? i + 1 : i;
        LongList corners = new LongList();
        corners.add(foot(i, j));
        if (isSplit(tip, j)) {
            corners.add(head(tip, j));
        }
        corners.add(foot(i + 1, j));
        corners.add(head(i + 1, j + 1));
        if (isSplit(tip, j + 1)) {
            corners.add(foot(tip, j + 1));
        }
        corners.add(head(i, j + 1));
        return corners.toArray();
    }

    @Override
    public long outlineNode(int i, int j) {
        return head(i, j);
    }

    private static double slide(int row) {
        return row % 2 == 0 ? SLIDE : -SLIDE;
    }

    private boolean isSplit(int i, int j) {
        return i > 0 && i < rectangle.nx() && j > 0 && j < rectangle.ny();
    }

    private long head(int i, int j) {
        return 2 * (j * (rectangle.nx() + 1L) + i);
    }

    private long foot(int i, int j) {
        return isSplit(i, j) ? head(i, j) + 1 : head(i, j);
    }
}
