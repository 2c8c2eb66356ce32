package io.polyflux.mesh;

import org.locationtech.jts.geom.Envelope;

/** A straight line from (x0, y0) to (x1, y1). */
record Segment(double x0, double y0, double x1, double y1) {

    double length() {
        return Plane.norm(x1 - x0, y1 - y0);
    }

    double middleX() {
        return (x0 + x1) / 2;
    }

    double middleY() {
        return (y0 + y1) / 2;
    }

    Envelope bounds(double margin) {
        Envelope bounds = new Envelope(x0, x1, y0, y1);
        bounds.expandBy(margin);
        return bounds;
    }

    Segment moved(double dx, double dy) {
        return new Segment(x0 + dx, y0 + dy, x1 + dx, y1 + dy);
    }

    /** The left of a side is the inside of its cell. */
    Segment movedLeft(double distance) {
        double scale = distance / length();
        return moved(scale * (y0 - y1), scale * (x1 - x0));
    }

    /** This segment without the given fraction of its length at each end. */
    Segment trimmed(double fraction) {
        double dx = fraction * (x1 - x0);
        double dy = fraction * (y1 - y0);
        return new Segment(x0 + dx, y0 + dy, x1 - dx, y1 - dy);
    }

    /** Whether the other segment is this one run backwards. */
    boolean opposes(Segment other, double tolerance) {
        return Plane.norm(x0 - other.x1, y0 - other.y1) <= tolerance
                && Plane.norm(x1 - other.x0, y1 - other.y0) <= tolerance;
    }

    /** Whether each segment has an end on either side of the other, further from it than the tolerance. */
    boolean crosses(Segment other, double tolerance) {
        return separatesEndsOf(other, tolerance) && other.separatesEndsOf(this, tolerance);
    }

    private boolean separatesEndsOf(Segment other, double tolerance) {
        double start = Plane.cross(x1 - x0, y1 - y0, other.x0 - x0, other.y0 - y0);
        double end = Plane.cross(x1 - x0, y1 - y0, other.x1 - x0, other.y1 - y0);
        return (start < 0) != (end < 0) && Math.min(Math.abs(start), Math.abs(end)) > tolerance * length();
    }

    /** The distance of a point from the whole line, positive on its left. */
    double distanceLeftTo(double x, double y) {
        return Plane.cross(x1 - x0, y1 - y0, x - x0, y - y0) / length();
    }

    double distanceTo(double x, double y) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        double along = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy);
        double nearest = along < 0 ? 0 : along > 1 ? 1 : along;
        return Plane.norm(x - x0 - nearest * dx, y - y0 - nearest * dy);
    }
}
