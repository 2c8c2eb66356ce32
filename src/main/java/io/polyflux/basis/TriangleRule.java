package io.polyflux.basis;

import java.util.Arrays;

/**
 * A fully symmetric rule on a triangle (Dunavant 1985), its digits polished by Newton's method. All points lie inside,
 * and the weights are positive and sum to one.
 */
public final class TriangleRule {
    private final Point[] points;

    private record Point(double weight, double first, double second, double third) {}

    private TriangleRule(Point[]... orbits) {
        points = Arrays.stream(orbits).flatMap(Arrays::stream).toArray(Point[]::new);
    }

    /** The rule of 3, 6, 12 or 16 points that is exact for polynomials of degree 2, 4, 6 or 8. */
    public static TriangleRule ofDegree(int degree) {
        return switch (degree) {
            case 2 -> new TriangleRule(median(1.0 / 3, 1.0 / 6));
            case 4 ->
                new TriangleRule(
                        median(0.22338158967801147, 0.4459484909159649),
                        median(0.10995174365532187, 0.09157621350977074));
            case 6 ->
                new TriangleRule(
                        median(0.11678627572637937, 0.24928674517091043),
                        median(0.05084490637020682, 0.06308901449150223),
                        general(0.08285107561837357, 0.053145049844816945, 0.3103524510337844));
            case 8 ->
                new TriangleRule(
                        centre(0.14431560767778717),
                        median(0.09509163426728462, 0.4592925882927232),
                        median(0.10321737053471824, 0.1705693077517602),
                        median(0.03245849762319808, 0.05054722831703098),
                        general(0.027230314174434993, 0.008394777409957605, 0.2631128296346381));
            default -> throw new IllegalArgumentException("no triangle rule of degree " + degree);
        };
    }

    public int size() {
        return points.length;
    }

    public double weight(int point) {
        return points[point].weight;
    }

    /** The share of corner 0, 1 or 2 in the point. */
    public double barycentric(int point, int corner) {
        Point at = points[point];
        return corner == 0 ? at.first : corner == 1 ? at.second : at.third;
    }

    private static Point[] centre(double weight) {
        return new Point[] {new Point(weight, 1.0 / 3, 1.0 / 3, 1.0 / 3)};
    }

    /** One point on each median. */
    private static Point[] median(double weight, double a) {
        double b = 1 - 2 * a;
        return new Point[] {new Point(weight, b, a, a), new Point(weight, a, b, a), new Point(weight, a, a, b)};
    }

    private static Point[] general(double weight, double a, double b) {
        double c = 1 - a - b;
        return new Point[] {
            new Point(weight, a, b, c), new Point(weight, c, a, b), new Point(weight, b, c, a),
            new Point(weight, b, a, c), new Point(weight, c, b, a), new Point(weight, a, c, b)
        };
    }
}
