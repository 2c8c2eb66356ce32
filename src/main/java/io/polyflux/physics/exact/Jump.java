package io.polyflux.physics.exact;

/** A straight line through (x, y), with the unit normal that points from its left side to its right. */
public record Jump(double x, double y, double normalX, double normalY) {

    /** The line x = 0. */
    public static final Jump AT_ORIGIN = new Jump(0, 0, 1, 0);

    /** Negative on the left. */
    public double distanceTo(double pointX, double pointY) {
        return (pointX - x) * normalX + (pointY - y) * normalY;
    }
}
