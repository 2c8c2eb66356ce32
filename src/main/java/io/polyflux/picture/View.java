package io.polyflux.picture;

import java.util.Locale;

/** A window cut into pixels, which count along the rows from the north-west. */
public record View(Window window, int columns, int rows) {
    /** A longer window than this, such as a shock tube, is stretched across. */
    private static final double LONGEST = 8;

    /** Just off the centre, so that no regular mesh has an edge through it, where round-off would open a crack. */
    private static final double ACROSS = 0.500_141_4;

    private static final double DOWN = 0.500_314_2;

    /** At most {@code size} pixels wide, and four fifths of that high. */
    public static View of(Window window, int size) {
        double aspect = Math.max(1 / LONGEST, Math.min(LONGEST, window.width() / window.height()));
        double width = Math.min(size, 0.8 * size * aspect);
        return new View(window, (int) Math.round(width), (int) Math.round(width / aspect));
    }

    public int pixelCount() {
        return columns * rows;
    }

    /** Where a pixel is sampled. */
    public double x(int pixel) {
        return window.west() + (pixel % columns + ACROSS) * pixelWidth();
    }

    public double y(int pixel) {
        int row = pixel / columns;
        return window.north() - (row + DOWN) * pixelHeight();
    }

    /** A whole number where a pixel is sampled. */
    double column(double x) {
        return (x - window.west()) / pixelWidth() - ACROSS;
    }

    double row(double y) {
        return (window.north() - y) / pixelHeight() - DOWN;
    }

    double pixelWidth() {
        return window.width() / columns;
    }

    double pixelHeight() {
        return window.height() / rows;
    }

    /** Axes round the pixels. {@code unit} follows their names. */
    Axes axes(int top, String unit) {
        double stretch = pixelWidth() / pixelHeight();
        String note = Math.abs(stretch - 1) < 0.05
                ? ""
                : String.format(
                        Locale.ROOT,
                        ";  %s is stretched %.1f times",
                        stretch > 1 ? "y" : "x",
                        Math.max(stretch, 1 / stretch));
        return Axes.at(
                top,
                columns,
                rows,
                new Axis("x" + unit + note, window.west(), window.east(), false),
                new Axis("y" + unit, window.south(), window.north(), false));
    }
}
