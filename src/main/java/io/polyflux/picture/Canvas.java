package io.polyflux.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** A white sheet to draw on, in pixels from its top left corner. */
final class Canvas {
    static final Color INK = new Color(0x222222);
    static final double TEXT = 13;
    static final double LEFT = 0;
    static final double CENTRE = 0.5;
    static final double RIGHT = 1;

    private static final double TITLE = 15;
    /** Half the height of a digit, over the size of the font. */
    private static final double HALF_HEIGHT = 0.36;

    private final BufferedImage image;
    private final Graphics2D graphics;

    Canvas(int width, int height) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Arrays.fill(pixels(), Color.WHITE.getRGB());
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    static double widthOf(String text) {
        return Typeface.SANS.width(text, TEXT);
    }

    static String shortened(String text, double room) {
        return Typeface.SANS.shortened(text, TEXT, room);
    }

    /** Confines the drawing to a box. */
    void inside(Rectangle box, Runnable drawing) {
        graphics.setClip(box);
        drawing.run();
        graphics.setClip(null);
    }

    /** Copies colours, given row by row, into a box. */
    void paste(int[] colours, Rectangle box) {
        for (int row = 0; row < box.height; row++) {
            System.arraycopy(colours, row * box.width, pixels(), (box.y + row) * image.getWidth() + box.x, box.width);
        }
    }

    void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    void stroke(Shape shape, Color colour, double width) {
        stroke(shape, colour, new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }

    void stroke(Shape shape, Color colour, BasicStroke pen) {
        graphics.setColor(colour);
        graphics.setStroke(pen);
        graphics.draw(shape);
    }

    void dot(double x, double y, double radius, Color colour) {
        fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), colour);
    }

    /** Text whose middle is at height y. The fraction {@code anchor} of it lies left of x. */
    void text(String text, double x, double y, double anchor) {
        fill(placed(text, TEXT, x, y, anchor), INK);
    }

    /** Text with a white rim, which can be read on any colour. */
    void label(String text, double x, double y, double anchor, Color colour) {
        Shape letters = placed(text, TEXT, x, y, anchor);
        stroke(letters, Color.WHITE, 3.5);
        fill(letters, colour);
    }

    /** Text that reads upwards, centred on a point. */
    void upright(String text, double x, double y) {
        Shape letters = placed(shortened(text, 2 * Math.min(y, image.getHeight() - y)), TEXT, x, y, CENTRE);
        fill(AffineTransform.getQuadrantRotateInstance(-1, x, y).createTransformedShape(letters), INK);
    }

    void title(String text, double x, double y) {
        fill(placed(Typeface.SANS.shortened(text, TITLE, image.getWidth() - x), TITLE, x, y, LEFT), INK);
    }

    byte[] png() {
        return Png.encode(pixels(), image.getWidth(), image.getHeight());
    }

    private int[] pixels() {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    private static Shape placed(String text, double size, double x, double y, double anchor) {
        Path2D letters = Typeface.SANS.outline(text, size);
        letters.transform(AffineTransform.getTranslateInstance(
                Math.rint(x - anchor * Typeface.SANS.width(text, size)), Math.rint(y + HALF_HEIGHT * size)));
        return letters;
    }
}
