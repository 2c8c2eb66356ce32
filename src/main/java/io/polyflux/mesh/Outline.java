package io.polyflux.mesh;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One counter-clockwise polygon, to be judged before it becomes a cell or is divided. */
final class Outline {
    /** A hub nearer to the line of a side than this fraction of the size would make slivers. */
    private static final double CLEARANCE = 0.4;

    private final Cells alone;
    private final int[] positions;

    /** The polygon through the given nodes, whose file coordinates are {@code x} and {@code y}. */
    Outline(int[] corners, IntToDoubleFunction x, IntToDoubleFunction y) {
        positions = new int[corners.length];
        double[] xs = new double[corners.length];
        double[] ys = new double[corners.length];
        for (int i = 0; i < corners.length; i++) {
            positions[i] = i;
            xs[i] = x.applyAsDouble(corners[i]);
            ys[i] = y.applyAsDouble(corners[i]);
        }
        Nodes nodes = new Nodes(xs, ys, new double[corners.length]);
        alone = new Cells(nodes, new int[] {0, corners.length}, positions, new long[1]);
    }

    /** Twice the area over the perimeter. */
    double size() {
        return alone.size(0);
    }

    boolean isValidCell() {
        return positions.length <= MeshBuilder.MAX_CORNERS
                && alone.area[0] > 0
                && ShapeCheck.faultOf(alone, 0).isEmpty();
    }

    boolean isReflex(int corner) {
        return Quality.angleAfter(alone, (corner + positions.length - 1) % positions.length) > Quality.STRAIGHT;
    }

    /** Whether {@link #hub} has a clear view of every side, as it does in any convex polygon or quadrilateral. */
    boolean hasHub() {
        return positions.length <= 4 || isConvex() || clearance(hub()) >= CLEARANCE * size();
    }

    /** The point from which spokes to the sides divide the polygon, as weights of the corners. */
    double[] hub() {
        if (positions.length > 4) {
            return centroidOfPerimeter();
        }
        double[] even = new double[positions.length];
        Arrays.fill(even, 1.0 / even.length);
        if (positions.length == 3 || isConvex()) {
            return even;
        }
        // The middle of the diagonal from a dart's inward corner sees all four sides.
        return isReflex(0) || isReflex(2) ? new double[] {0.5, 0, 0.5, 0} : new double[] {0, 0.5, 0, 0.5};
    }

    /** Unlike the mean of the corners, this is not drawn towards a cluster of short sides. */
    private double[] centroidOfPerimeter() {
        double perimeter = alone.perimeter(0);
        double[] weights = new double[positions.length];
        for (int side : positions) {
            double half = alone.length(side) / (2 * perimeter);
            weights[side] += half;
            weights[alone.nextSide(side)] += half;
        }
        return weights;
    }

    private boolean isConvex() {
        return IntStream.of(positions).noneMatch(this::isReflex);
    }

    /** The least distance to the line of a side; negative if the point is behind one. */
    private double clearance(double[] weights) {
        Blend point = new Blend(positions, weights);
        double x = point.of(corner -> alone.nodes.x[corner]);
        double y = point.of(corner -> alone.nodes.y[corner]);
        return IntStream.of(positions)
                .mapToDouble(side -> alone.segment(side).distanceLeftTo(x, y))
                .min()
                .orElseThrow();
    }
}
