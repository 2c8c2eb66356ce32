package io.polyflux.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;

/** Names with their colours, in rows below a picture. */
final class Legend {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart, with a brown and a grey. */
    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x7a4a1e, 0x808080
    };

    private static final int ROW = 20;
    private static final int SAMPLE = 24;

    private final List<Item> items = new ArrayList<>();
    private final int width;
    private double used;
    private int rows;

    private record Item(String name, Color colour, BasicStroke pen, double x, int row) {}

    Legend(int width) {
        this.width = width;
    }

    static Color colour(int index) {
        return new Color(COLOURS[index % COLOURS.length]);
    }

    void add(String name, Color colour, BasicStroke pen) {
        String shown = Canvas.shortened(name, width - SAMPLE - 6);
        double length = SAMPLE + 6 + Canvas.widthOf(shown);
        if (rows == 0 || used + length > width) {
            rows++;
            used = 0;
        }
        items.add(new Item(shown, colour, pen, used, rows - 1));
        used += length + 20;
    }

    int height() {
        return rows == 0 ? 0 : rows * ROW + 6;
    }

    void draw(Canvas canvas, int left, int top) {
        for (Item item : items) {
            double x = left + item.x;
            double y = top + ROW * (item.row + 0.5);
            canvas.stroke(new Line2D.Double(x, y, x + SAMPLE, y), item.colour, item.pen);
            canvas.text(item.name, x + SAMPLE + 6, y, Canvas.LEFT);
        }
    }
}
