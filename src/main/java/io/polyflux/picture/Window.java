package io.polyflux.picture;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A rectangle of the plane, in the mesh file's coordinates. */
public record Window(double west, double east, double south, double north) {
    /** The start of a union. */
    static final Window EMPTY = new Window(
            Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    double width() {
        return east - west;
    }

    double height() {
        return north - south;
    }

    double size() {
        return Math.max(width(), height());
    }

    public boolean isEmpty() {
        return !(width() > 0 && height() > 0);
    }

    boolean contains(double x, double y) {
        return west <= x && x <= east && south <= y && y <= north;
    }

    Window including(double x, double y) {
        return contains(x, y)
                ? this
                : new Window(Math.min(west, x), Math.max(east, x), Math.min(south, y), Math.max(north, y));
    }

    Window grown(double marginX, double marginY) {
        return new Window(west - marginX, east + marginX, south - marginY, north + marginY);
    }

    public Window clippedTo(Window other) {
        return new Window(
                Math.max(west, other.west),
                Math.min(east, other.east),
                Math.max(south, other.south),
                Math.min(north, other.north));
    }

    /** As {@code --window} takes it. */
    @Override
    public String toString() {
        double resolution = Math.min(width(), height()) / 100;
        return DoubleStream.of(west, east, south, north)
                .mapToObj(edge -> Numerals.rounded(edge, resolution))
                .collect(Collectors.joining(","));
    }
}
