package io.polyflux.mesh;

/**
 * How far a side strays from its chord: the cubic s (1 - s) ((1 - s) start + s end) of the fraction s along it. So the
 * vector start is what the curve adds to the chord's run as it leaves its first node, and end what it takes away as it
 * reaches the last.
 */
public record Bend(double startX, double startY, double endX, double endY) {
    public static final Bend NONE = new Bend(0, 0, 0, 0);

    public boolean exists() {
        return startX != 0 || startY != 0 || endX != 0 || endY != 0;
    }

    public double x(double along) {
        return value(startX, endX, along);
    }

    public double y(double along) {
        return value(startY, endY, along);
    }

    /** The derivative of {@link #x}. */
    public double runX(double along) {
        return derivative(startX, endX, along);
    }

    /** The derivative of {@link #y}. */
    public double runY(double along) {
        return derivative(startY, endY, along);
    }

    /** The same curve, as the twin sees it. */
    Bend reversed() {
        return new Bend(endX, endY, startX, startY);
    }

    /** The area that the curve adds to the cell on the left of a chord with this run. */
    double area(double chordX, double chordY) {
        return Plane.cross(startX + endX, startY + endY, chordX, chordY) / 12
                + Plane.cross(startX, startY, endX, endY) / 60;
    }

    private static double value(double start, double end, double s) {
        return s * (1 - s) * ((1 - s) * start + s * end);
    }

    private static double derivative(double start, double end, double s) {
        return (1 - s) * (1 - 3 * s) * start + s * (2 - 3 * s) * end;
    }
}
