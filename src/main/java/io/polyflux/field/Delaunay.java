package io.polyflux.field;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;

/**
 * A Delaunay triangulation by Lawson's flips. That of JTS fails on turned and uneven grids, whose points lie nearly on
 * lines and circles. Here orientation is robust, and an edge is flipped only if round-off cannot be the reason, so the
 * triangles always tile the hull.
 *
 * <p>Triangle t has the edges 3t to 3t + 2, counter-clockwise.
 */
final class Delaunay {
    private static final int NONE = -1;
    private static final double ROUND_OFF = 1e-12;

    private final Coordinate[] starts;
    private final int[] twins;
    private final Deque<Integer> doubtful = new ArrayDeque<>();

    /** A walk that tries the edges in a fixed order can go round in circles. */
    private final SplittableRandom turns = new SplittableRandom(1);

    private int edges;
    private int last;

    /** {@code hull} runs counter-clockwise round all {@code count} points, and does not repeat its first. */
    Delaunay(List<Coordinate> hull, int count) {
        starts = new Coordinate[6 * count];
        twins = new int[starts.length];
        Arrays.fill(twins, NONE);
        for (int k = 2; k < hull.size(); k++) {
            int first = triangle(hull.get(0), hull.get(k - 1), hull.get(k));
            link(first, k == 2 ? NONE : first - 1);
            doubtful.push(first);
        }
        flipDoubtful();
    }

    /** Quick if the point is near the one before. One that is there already is ignored. */
    void insert(Coordinate point) {
        int edge = locate(point);
        if (edge == NONE) {
            return;
        }
        Coordinate a = starts[edge];
        Coordinate b = starts[next(edge)];
        Coordinate c = starts[previous(edge)];
        int second = triangle(b, c, point);
        int third = triangle(c, a, point);
        link(second, twins[next(edge)]);
        link(third, twins[previous(edge)]);
        link(second + 1, third + 2);
        starts[previous(edge)] = point;
        link(next(edge), second + 2);
        link(previous(edge), third + 1);
        if (Orientation.index(a, b, point) != Orientation.COLLINEAR) {
            doubtful.push(edge);
        } else if (twins[edge] != NONE) {
            flip(edge);
        } else {
            // On the hull, the flat triangle is simply dropped.
            twins[second + 2] = NONE;
            twins[third + 1] = NONE;
            starts[edge - edge % 3] = null;
        }
        doubtful.push(second);
        doubtful.push(third);
        last = second;
        flipDoubtful();
    }

    Stream<Facet> facets() {
        return IntStream.range(0, edges / 3)
                .filter(triangle -> starts[3 * triangle] != null)
                .mapToObj(triangle ->
                        new Facet(starts[3 * triangle], starts[3 * triangle + 1], starts[3 * triangle + 2]));
    }

    /** An edge of the triangle that holds the point: the one that it lies on, if any. None if it is a corner. */
    private int locate(Coordinate point) {
        int edge = last;
        int on = NONE;
        for (int passed = 0; passed < 3; ) {
            int side = Orientation.index(starts[edge], starts[next(edge)], point);
            if (starts[edge].equals2D(point) || (side == Orientation.RIGHT && twins[edge] == NONE)) {
                return NONE;
            }
            if (side == Orientation.RIGHT) {
                edge = turns.nextBoolean() ? next(twins[edge]) : previous(twins[edge]);
                on = NONE;
                passed = 0;
            } else {
                on = side == Orientation.COLLINEAR ? edge : on;
                edge = next(edge);
                passed++;
            }
        }
        return on == NONE ? edge : on;
    }

    private void flipDoubtful() {
        while (!doubtful.isEmpty()) {
            int edge = doubtful.pop();
            if (twins[edge] != NONE
                    && isInCircle(
                            starts[edge], starts[next(edge)], starts[previous(edge)], starts[previous(twins[edge])])) {
                flip(edge);
            }
        }
    }

    /** Turns the diagonal of two triangles, and doubts the four edges round them. */
    private void flip(int edge) {
        int twin = twins[edge];
        int outerOfEdge = twins[previous(edge)];
        int outerOfTwin = twins[previous(twin)];
        starts[edge] = starts[previous(twin)];
        starts[twin] = starts[previous(edge)];
        link(edge, outerOfTwin);
        link(twin, outerOfEdge);
        link(previous(edge), previous(twin));
        for (int outer : new int[] {edge, next(edge), twin, next(twin)}) {
            doubtful.push(outer);
        }
    }

    private static boolean isInCircle(Coordinate a, Coordinate b, Coordinate c, Coordinate point) {
        double toA = squaredDistance(a, point);
        double toB = squaredDistance(b, point);
        double toC = squaredDistance(c, point);
        double inside =
                toA * Facet.cross(point, b, c) + toB * Facet.cross(point, c, a) + toC * Facet.cross(point, a, b);
        return inside > ROUND_OFF * Math.sqrt(toA * toB * toC * (toA + toB + toC));
    }

    private static double squaredDistance(Coordinate p, Coordinate q) {
        return (p.x - q.x) * (p.x - q.x) + (p.y - q.y) * (p.y - q.y);
    }

    private int triangle(Coordinate a, Coordinate b, Coordinate c) {
        starts[edges++] = a;
        starts[edges++] = b;
        starts[edges++] = c;
        return edges - 3;
    }

    private void link(int edge, int twin) {
        twins[edge] = twin;
        if (twin != NONE) {
            twins[twin] = edge;
        }
    }

    private static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    private static int previous(int edge) {
        return edge % 3 == 0 ? edge + 2 : edge - 1;
    }
}
