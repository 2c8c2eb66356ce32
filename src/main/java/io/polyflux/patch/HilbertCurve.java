package io.polyflux.patch;

import io.polyflux.mesh.Mesh;
import java.util.Arrays;

/** Orders cells along a space-filling curve, so that neighbours in the mesh are neighbours in memory. */
final class HilbertCurve {
    private static final int MOST_BITS = 20;

    private HilbertCurve() {}

    static int[] order(Mesh mesh) {
        int cells = mesh.cellCount();
        double minX = Double.POSITIVE_INFINITY;
        double minY = Double.POSITIVE_INFINITY;
        for (int cell = 0; cell < cells; cell++) {
            minX = Math.min(minX, mesh.centroidX(cell));
            minY = Math.min(minY, mesh.centroidY(cell));
        }
        // A sort key holds the distance along the curve above the cell's number.
        int cellBits = Integer.SIZE - Integer.numberOfLeadingZeros(cells);
        int bits = Math.min(MOST_BITS, (Long.SIZE - 1 - cellBits) / 2);
        double scale = ((1 << bits) - 1) / mesh.extent();
        long[] keys = new long[cells];
        for (int cell = 0; cell < cells; cell++) {
            int x = (int) ((mesh.centroidX(cell) - minX) * scale);
            int y = (int) ((mesh.centroidY(cell) - minY) * scale);
            keys[cell] = (distance(x, y, bits) << cellBits) | cell;
        }
        Arrays.sort(keys);
        int[] order = new int[cells];
        Arrays.setAll(order, position -> (int) (keys[position] & ((1L << cellBits) - 1)));
        return order;
    }

    private static long distance(int gridX, int gridY, int bits) {
        int x = gridX;
        int y = gridY;
        long distance = 0;
        for (int bit = bits - 1; bit >= 0; bit--) {
            int right = (x >> bit) & 1;
            int up = (y >> bit) & 1;
            distance = (distance << 2) | ((3 * right) ^ up);
            // The two lower quadrants hold the curve mirrored in a diagonal.
            int lower = up - 1;
            int mirror = ((x ^ y) ^ -right) & lower;
            x ^= mirror;
            y ^= mirror;
        }
        return distance;
    }
}
