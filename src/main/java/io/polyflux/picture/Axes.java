package io.polyflux.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A box on a canvas with an axis along its bottom and one up its left. */
record Axes(Rectangle box, Axis horizontal, Axis vertical) {
    /** The room for a title, and that for the horizontal axis. */
    static final int ABOVE = 36;

    static final int BELOW = 48;
    static final int TICK = 5;

    private static final Color GRID = new Color(0xe6e6e6);
    private static final int PIXELS_PER_TICK = 40;
    private static final int BESIDE_LABELS = 38;

    /** Leaves room on the left for the labels of the vertical axis. */
    static Axes at(int top, int width, int height, Axis horizontal, Axis vertical) {
        int left = BESIDE_LABELS + (int) widest(ticksUp(vertical, height));
        return new Axes(new Rectangle(left, top + ABOVE, width, height), horizontal, vertical);
    }

    static List<Axis.Tick> ticksUp(Axis axis, int height) {
        return axis.ticks(Math.max(height < 150 ? 5 : 7, Math.min(10, height / PIXELS_PER_TICK)));
    }

    static double widest(List<Axis.Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> Canvas.widthOf(tick.text()))
                .max()
                .orElse(0);
    }

    double x(double value) {
        return box.x + box.width * horizontal.fraction(value);
    }

    double y(double value) {
        return box.y + box.height * (1 - vertical.fraction(value));
    }

    int right() {
        return box.x + box.width;
    }

    int bottom() {
        return box.y + box.height;
    }

    void drawGrid(Canvas canvas) {
        ticksAlong().forEach(tick -> canvas.fill(new Rectangle((int) x(tick.value()), box.y, 1, box.height), GRID));
        ticksUp(vertical, box.height)
                .forEach(tick -> canvas.fill(new Rectangle(box.x, (int) y(tick.value()), box.width, 1), GRID));
    }

    void draw(Canvas canvas, String title) {
        canvas.title(title, box.x, box.y - ABOVE / 2.0);
        canvas.stroke(
                new Rectangle2D.Double(box.x - 0.5, box.y - 0.5, box.width + 1, box.height + 1),
                Canvas.INK,
                new BasicStroke(1));
        for (Axis.Tick tick : ticksAlong()) {
            canvas.fill(new Rectangle((int) x(tick.value()), bottom(), 1, TICK), Canvas.INK);
            canvas.text(tick.text(), x(tick.value()), bottom() + 15, Canvas.CENTRE);
        }
        for (Axis.Tick tick : ticksUp(vertical, box.height)) {
            canvas.fill(new Rectangle(box.x - TICK, (int) y(tick.value()), TICK, 1), Canvas.INK);
            canvas.text(tick.text(), box.x - TICK - 4, y(tick.value()), Canvas.RIGHT);
        }
        canvas.text(
                horizontal.label(),
                Math.max(box.getCenterX(), Canvas.widthOf(horizontal.label()) / 2 + 4),
                bottom() + 35,
                Canvas.CENTRE);
        canvas.upright(vertical.label(), 13, box.getCenterY());
    }

    /** As many as have room for their labels. */
    private List<Axis.Tick> ticksAlong() {
        for (int most = 10; most > 1; most--) {
            List<Axis.Tick> ticks = horizontal.ticks(most);
            if (!ticks.isEmpty() && (ticks.size() - 0.5) * (widest(ticks) + 20) <= box.width) {
                return ticks;
            }
        }
        return horizontal.ticks(3).stream().limit(1).toList();
    }
}
