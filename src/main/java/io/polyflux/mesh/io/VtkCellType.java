package io.polyflux.mesh.io;

import java.util.Arrays;
import java.util.Optional;

/** VTK's cells of up to two dimensions. Points come as corners, then the extra nodes of the sides, then inner nodes. */
enum VtkCellType {
    EMPTY(0, 0, 0, true),
    VERTEX(1, 0, 1, false),
    POLY_VERTEX(2, 0, 0, true),
    LINE(3, 1, 2, false),
    POLY_LINE(4, 1, 2, true),
    TRIANGLE(5, 2, 3, false),
    TRIANGLE_STRIP(6, 2, 3, true),
    POLYGON(7, 2, 3, true),
    PIXEL(8, 2, 4, false),
    QUAD(9, 2, 4, false),
    QUADRATIC_EDGE(21, 1, 3, false),
    QUADRATIC_TRIANGLE(22, 2, 6, false),
    QUADRATIC_QUAD(23, 2, 8, false),
    BIQUADRATIC_QUAD(28, 2, 9, false),
    QUADRATIC_LINEAR_QUAD(30, 2, 6, false),
    BIQUADRATIC_TRIANGLE(34, 2, 7, false),
    CUBIC_LINE(35, 1, 4, false),
    QUADRATIC_POLYGON(36, 2, 6, true),
    LAGRANGE_CURVE(68, 1, 2, true),
    LAGRANGE_TRIANGLE(69, 2, 3, true),
    LAGRANGE_QUAD(70, 2, 4, true),
    BEZIER_CURVE(75, 1, 2, true),
    BEZIER_TRIANGLE(76, 2, 3, true),
    BEZIER_QUAD(77, 2, 4, true);

    /** The first and last of each run of codes for solids. */
    private static final int[][] SOLIDS = {
        {10, 16}, {24, 27}, {29, 29}, {31, 33}, {37, 37}, {41, 42}, {71, 74}, {78, 81}
    };

    private static final VtkCellType[] ALL = values();

    final int code;
    final int dimension;
    private final int fewestPoints;
    private final boolean takesMore;

    VtkCellType(int code, int dimension, int fewestPoints, boolean takesMore) {
        this.code = code;
        this.dimension = dimension;
        this.fewestPoints = fewestPoints;
        this.takesMore = takesMore;
    }

    static Optional<VtkCellType> of(int code) {
        for (VtkCellType type : ALL) {
            if (type.code == code) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    static boolean isSolid(int code) {
        return Arrays.stream(SOLIDS).anyMatch(run -> run[0] <= code && code <= run[1]);
    }

    boolean allows(int points) {
        boolean lacksMidpoint = this == QUADRATIC_POLYGON && points % 2 == 1;
        return !lacksMidpoint && (points == fewestPoints || (takesMore && points > fewestPoints));
    }

    int corners(int points) {
        return switch (this) {
            case POLYGON -> points;
            case QUADRATIC_POLYGON -> points / 2;
            case TRIANGLE, QUADRATIC_TRIANGLE, BIQUADRATIC_TRIANGLE, LAGRANGE_TRIANGLE, BEZIER_TRIANGLE -> 3;
            default -> 4;
        };
    }

    /** None for a Bézier cell, whose control points are not on its sides, or where the sides differ in order. */
    int extraNodesPerSide(int points) {
        return switch (this) {
            case QUADRATIC_TRIANGLE, QUADRATIC_QUAD, BIQUADRATIC_TRIANGLE, BIQUADRATIC_QUAD, QUADRATIC_POLYGON -> 1;
            case LAGRANGE_TRIANGLE -> ((int) Math.sqrt(8.0 * points + 1) - 5) / 2;
            case LAGRANGE_QUAD -> Math.sqrt(points) % 1 == 0 ? (int) Math.sqrt(points) - 2 : 0;
            default -> 0;
        };
    }

    /** Puts the points in order round the cell: a pixel's corners and a Lagrange quad's sides run along the axes. */
    void putInOrder(long[] points) {
        if (this == PIXEL) {
            reverse(points, 2, 2);
        } else if (this == LAGRANGE_QUAD) {
            int extra = extraNodesPerSide(points.length);
            reverse(points, 4 + 2 * extra, extra);
            reverse(points, 4 + 3 * extra, extra);
        }
    }

    private static void reverse(long[] points, int first, int count) {
        long[] run = Arrays.copyOfRange(points, first, first + count);
        for (int i = 0; i < count; i++) {
            points[first + i] = run[count - 1 - i];
        }
    }
}
