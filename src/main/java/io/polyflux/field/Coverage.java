package io.polyflux.field;

import java.util.Arrays;

/**
 * The exact share of each pixel that a polygon covers, convex or not. Row by row, each edge adds its signed height to
 * all that lies to its right, so a running sum along the row gives the shares.
 */
final class Coverage {
    /** A smaller share of the polygon, or of a pixel, is the round-off of coordinates on a pixel's edge. */
    private static final double TOUCH = 1e-7;

    private double[] changes = new double[0];

    /** Receives the pixels. */
    @FunctionalInterface
    interface Visitor {
        void visit(int column, int row, double share);
    }

    /** The corners are in pixels, and so is the area. */
    void scan(double[] columns, double[] rows, int corners, double area, Visitor visitor) {
        int left = (int) Math.floor(least(columns, corners, 1));
        int width = (int) Math.floor(-least(columns, corners, -1)) - left + 2;
        if (changes.length < width) {
            changes = new double[2 * width];
        }
        double smallest = TOUCH * Math.min(1, area);
        double bottom = -least(rows, corners, -1);
        for (int row = (int) Math.floor(least(rows, corners, 1)); row < bottom; row++) {
            for (int a = corners - 1, b = 0; b < corners; a = b++) {
                addEdge(columns[a] - left, rows[a] - row, columns[b] - left, rows[b] - row);
            }
            double share = 0;
            for (int i = 0; i < width; i++) {
                share += changes[i];
                if (Math.abs(share) > smallest) {
                    visitor.visit(left + i, row, Math.abs(share));
                }
            }
            Arrays.fill(changes, 0, width, 0);
        }
    }

    /** The row lies between y = 0 and y = 1. */
    private void addEdge(double ax, double ay, double bx, double by) {
        double fromY = clamp(ay, 0, 1);
        double toY = clamp(by, 0, 1);
        if (fromY == toY) {
            return;
        }
        double fromX = ax + (fromY - ay) / (by - ay) * (bx - ax);
        double toX = ax + (toY - ay) / (by - ay) * (bx - ax);
        double west = clamp(fromX < toX ? fromX : toX, 0, ax < bx ? bx : ax);
        double east = clamp(fromX < toX ? toX : fromX, west, ax < bx ? bx : ax);
        for (int i = (int) west; i <= (int) east; i++) {
            double start = west > i ? west : i;
            double end = east < i + 1 ? east : i + 1;
            double height = (toY - fromY) * (east > west ? (end - start) / (east - west) : 1);
            double middle = (start + end) / 2 - i;
            changes[i] += height * (1 - middle);
            changes[i + 1] += height * middle;
        }
    }

    private static double clamp(double value, double least, double greatest) {
        return value < least ? least : value > greatest ? greatest : value;
    }

    private static double least(double[] values, int count, int sign) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            least = Math.min(least, sign * values[k]);
        }
        return least;
    }
}
