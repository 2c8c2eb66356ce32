package io.polyflux.mesh;

/** A rectangle of boxes, whole or cut in two. */
record Grid(Rectangle rectangle) implements Tiling {

    @Override
    public void fill(MeshBuilder builder) {
        for (int j = 0; j <= rectangle.ny(); j++) {
            for (int i = 0; i <= rectangle.nx(); i++) {
                rectangle.addNode(builder, node(i, j), i, j);
            }
        }
        long number = 1;
        for (int j = 0; j < rectangle.ny(); j++) {
            for (int i = 0; i < rectangle.nx(); i++) {
                if (rectangle.shape() == Rectangle.Shape.QUADS) {
                    builder.addCell(number++, node(i, j), node(i + 1, j), node(i + 1, j + 1), node(i, j + 1));
                } else {
                    builder.addCell(number++, node(i, j), node(i + 1, j), node(i + 1, j + 1));
                    builder.addCell(number++, node(i, j), node(i + 1, j + 1), node(i, j + 1));
                }
            }
        }
    }

    @Override
    public long outlineNode(int i, int j) {
        return node(i, j);
    }

    private long node(int i, int j) {
        return j * (rectangle.nx() + 1L) + i;
    }
}
