package io.polyflux.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Awkward meshes: a grid of boxes with bent sides, some left out, which gives non-convex cells, holes, re-entrant
 * corners, separate parts and nodes where the boundary touches itself. Heights and node data are linear.
 */
public final class Ragged {
    private static final int BOXES = 5;
    private static final int ROW = 2 * BOXES + 1;

    private final Random random;
    private final MeshBuilder builder = new MeshBuilder("ragged");
    private final boolean[] used = new boolean[ROW * ROW];

    private Ragged(long seed) {
        random = new Random(seed);
    }

    public static Mesh mesh(long seed) {
        return new Ragged(seed).build();
    }

    static double height(double x, double y) {
        return 3 + 0.5 * x - 0.25 * y;
    }

    private Mesh build() {
        double bentShare = random.nextDouble();
        double jitter = random.nextBoolean() ? 0 : 0.1;
        for (int node = 0; node < used.length; node++) {
            int i = node % ROW;
            int j = node / ROW;
            boolean onSide = (i + j) % 2 == 1;
            used[node] = onSide ? random.nextDouble() < bentShare : i % 2 == 0;
            double bend = onSide ? 0.35 * (random.nextInt(5) - 2) : 0;
            double x = i + (i % 2 == 0 ? bend : 0) + jitter * random.nextDouble();
            double y = j + (j % 2 == 0 ? bend : 0) + jitter * random.nextDouble();
            builder.addNode(node, x, y, height(x, y));
            builder.addNodeValue("bed", node, -height(x, y));
        }
        for (int box = 0; box < BOXES * BOXES; box++) {
            if (box == 0 || random.nextInt(4) > 0) {
                addBox(2 * (box % BOXES) + 2 * ROW * (box / BOXES));
            }
        }
        return builder.build();
    }

    private void addBox(int origin) {
        List<Long> ring = new ArrayList<>();
        for (int step : new int[] {0, 1, 2, ROW + 2, 2 * ROW + 2, 2 * ROW + 1, 2 * ROW, ROW}) {
            if (used[origin + step]) {
                ring.add((long) origin + step);
            }
        }
        if (origin == 0 || random.nextInt(6) == 0) {
            builder.addLine("marked", ring.get(0), ring.get(1));
        }
        if (ring.size() == 4 && random.nextBoolean()) {
            addCell(ring.subList(0, 3));
            ring.remove(1);
        }
        addCell(ring);
    }

    private void addCell(List<Long> corners) {
        int number = builder.cellCount();
        int handle =
                builder.addCell(number, corners.stream().mapToLong(node -> node).toArray());
        builder.addCellValue("manning", number, 0.03);
        if (random.nextInt(8) == 0) {
            builder.addToRegion("reeds & <rushes>", handle);
        }
    }
}
