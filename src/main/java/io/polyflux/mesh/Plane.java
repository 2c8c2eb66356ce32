package io.polyflux.mesh;

/** Vector algebra in two dimensions. */
final class Plane {
    private Plane() {}

    static double norm(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    static double cross(double ax, double ay, double bx, double by) {
        return ax * by - ay * bx;
    }

    /** The counter-clockwise turn from a to b, between -pi and pi. */
    static double angle(double ax, double ay, double bx, double by) {
        return Math.atan2(cross(ax, ay, bx, by), ax * bx + ay * by);
    }
}
