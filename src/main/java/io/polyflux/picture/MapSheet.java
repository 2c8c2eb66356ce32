package io.polyflux.picture;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;

/**
 * What the maps of one run have in common.
 *
 * @param unit follows the names of the axes
 * @param ground the colour of each pixel where a field has no value
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record MapSheet(View view, String unit, int[] ground, List<Mark> marks) {
    /** The colour of what is not mesh. */
    public static final int OUTSIDE = 0xffffff;
    /** The pixels from one arrow to the next. */
    public static final int ARROW_SPACING = 32;

    private static final int BAR = 16;
    private static final int POINTER = 9;
    private static final int MOST_NAMES = 20;
    /** Keeps the picture's size the same while the labels of the bar change. */
    private static final int LABEL_ROOM = 56;

    private static final int LEAST_WIDTH = 420;

    /** A named place. */
    public record Mark(String name, double x, double y) {}

    /** A vector at a pixel. */
    public record Arrow(int pixel, double x, double y) {}

    /** A map of {@code values}, one for each pixel. An arrow at the top of the scale just reaches the next. */
    public byte[] png(String title, String label, double[] values, ColourScale scale, List<Arrow> arrows) {
        Axis bar = scale.axis(label);
        Axes axes = view.axes(0, unit);
        List<Axis.Tick> ticks = Axes.ticksUp(bar, view.rows());
        int width = Math.max(LEAST_WIDTH, axes.right() + 3 * BAR + (int) Math.max(LABEL_ROOM, Axes.widest(ticks)) + 24);
        Canvas canvas = new Canvas(width, axes.bottom() + Axes.BELOW);
        int[] colours = new int[values.length];
        for (int pixel = 0; pixel < colours.length; pixel++) {
            colours[pixel] =
                    Double.isNaN(values[pixel]) ? ground[pixel] : ColourScale.colour(bar.fraction(values[pixel]));
        }
        canvas.paste(colours, axes.box());
        canvas.inside(axes.box(), () -> {
            arrows.forEach(arrow -> draw(canvas, axes, arrow, bar));
            marks.forEach(mark -> draw(canvas, axes, mark));
        });
        axes.draw(canvas, title + scale.remark());
        drawBar(canvas, new Rectangle(axes.right() + BAR, axes.box().y, BAR, view.rows()), scale, bar, ticks);
        return canvas.png();
    }

    private void draw(Canvas canvas, Axes axes, Arrow arrow, Axis bar) {
        double size = Math.hypot(arrow.x, arrow.y);
        double half = 0.4 * ARROW_SPACING * Math.min(1, size / bar.end());
        if (half > 1.5) {
            double head = Math.min(4, half);
            Path2D shape = new Path2D.Double(new Line2D.Double(-half, 0, half, 0));
            shape.moveTo(half - head, -head / 2);
            shape.lineTo(half, 0);
            shape.lineTo(half - head, head / 2);
            shape.transform(
                    AffineTransform.getRotateInstance(arrow.x / view.pixelWidth(), -arrow.y / view.pixelHeight()));
            shape.transform(
                    AffineTransform.getTranslateInstance(axes.x(view.x(arrow.pixel)), axes.y(view.y(arrow.pixel))));
            canvas.stroke(shape, bar.fraction(size) < 0.6 ? Color.WHITE : Canvas.INK, 1);
        }
    }

    private void draw(Canvas canvas, Axes axes, Mark mark) {
        if (view.window().contains(mark.x, mark.y)) {
            double x = axes.x(mark.x);
            double y = axes.y(mark.y);
            canvas.dot(x, y, 4, Color.WHITE);
            canvas.dot(x, y, 2.5, Canvas.INK);
            if (marks.size() <= MOST_NAMES) {
                boolean toLeft = x + 8 + Canvas.widthOf(mark.name) > axes.right();
                double level = Math.max(axes.box().y + 9, Math.min(axes.bottom() - 9, y));
                canvas.label(mark.name, toLeft ? x - 8 : x + 8, level, toLeft ? Canvas.RIGHT : Canvas.LEFT, Canvas.INK);
            }
        }
    }

    private static void drawBar(Canvas canvas, Rectangle box, ColourScale scale, Axis bar, List<Axis.Tick> ticks) {
        int[] colours = new int[box.width * box.height];
        for (int row = 0; row < box.height; row++) {
            Arrays.fill(
                    colours, row * box.width, (row + 1) * box.width, ColourScale.colour(1 - (row + 0.5) / box.height));
        }
        canvas.paste(colours, box);
        if (scale.exceededAbove()) {
            drawPointer(canvas, box, box.y, -POINTER, 1);
        }
        if (scale.exceededBelow()) {
            drawPointer(canvas, box, box.y + box.height, POINTER, 0);
        }
        int right = box.x + box.width;
        for (Axis.Tick tick : ticks) {
            double y = box.y + (box.height - 1) * (1 - bar.fraction(tick.value()));
            canvas.fill(new Rectangle(right, (int) Math.round(y), Axes.TICK, 1), Canvas.INK);
            canvas.text(tick.text(), right + Axes.TICK + 3, y, Canvas.LEFT);
        }
        canvas.upright(bar.label(), right + Axes.widest(ticks) + 24, box.getCenterY());
    }

    /** A pointed end says that values go beyond it. */
    private static void drawPointer(Canvas canvas, Rectangle box, int base, int length, double fraction) {
        Path2D pointer = new Path2D.Double(new Line2D.Double(box.x, base, box.getMaxX(), base));
        pointer.lineTo(box.getCenterX(), base + length);
        canvas.fill(pointer, new Color(ColourScale.colour(fraction)));
    }
}
