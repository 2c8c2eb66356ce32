package io.polyflux.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Curves on common axes. A curve with a name is in the legend. */
public record Plot(String title, String labelX, String labelY, Scales scales, List<Curve> curves) {
    /** More curves than this would repeat colours. */
    public static final int MOST_CURVES = 8;

    private static final BasicStroke SOLID = new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final BasicStroke DASHED =
            new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);
    private static final int RIGHT_MARGIN = 28;

    /** The kinds of axes. */
    public enum Scales {
        LINEAR,
        /** Values grow downwards, as is the custom for a pressure coefficient. */
        DOWNWARDS,
        LOG_Y,
        LOG_LOG
    }

    /** The picture, with a box of curves {@code width} pixels wide. */
    public byte[] png(int width) {
        boolean marked = curves.stream().anyMatch(curve -> curve.style() == Curve.Style.MARKED);
        Axis horizontal = axis(labelX, Curve::x, scales == Scales.LOG_LOG, marked ? 0.04 : 0);
        Axis vertical = axis(labelY, Curve::y, scales == Scales.LOG_Y || scales == Scales.LOG_LOG, 0.05);
        Axes axes = Axes.at(
                0, width, width * 9 / 16, horizontal, scales == Scales.DOWNWARDS ? vertical.reversed() : vertical);
        Legend legend = new Legend(width);
        for (int k = 0; k < curves.size(); k++) {
            if (!curves.get(k).name().isEmpty()) {
                legend.add(curves.get(k).name(), colour(k), pen(curves.get(k)));
            }
        }
        Canvas canvas = new Canvas(axes.right() + RIGHT_MARGIN, axes.bottom() + Axes.BELOW + legend.height());
        axes.drawGrid(canvas);
        canvas.inside(axes.box(), () -> IntStream.range(0, curves.size()).forEach(k -> draw(canvas, axes, k)));
        axes.draw(canvas, title);
        legend.draw(canvas, axes.box().x, axes.bottom() + Axes.BELOW);
        return canvas.png();
    }

    private Axis axis(String label, Function<Curve, double[]> values, boolean logarithmic, double margin) {
        DoubleSummaryStatistics range = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(values.apply(curve)))
                .filter(value -> Double.isFinite(value) && (!logarithmic || value > 0))
                .summaryStatistics();
        return Axis.around(label, range.getMin(), range.getMax(), logarithmic, margin);
    }

    private Color colour(int index) {
        return curves.get(index).style() == Curve.Style.REFERENCE ? Color.BLACK : Legend.colour(index);
    }

    private static BasicStroke pen(Curve curve) {
        return curve.style() == Curve.Style.REFERENCE ? DASHED : SOLID;
    }

    private void draw(Canvas canvas, Axes axes, int index) {
        Curve curve = curves.get(index);
        Path2D path = new Path2D.Double();
        boolean joined = false;
        for (int i = 0; i < curve.x().length; i++) {
            double x = axes.x(curve.x()[i]);
            double y = axes.y(curve.y()[i]);
            boolean shown = Double.isFinite(x + y);
            if (shown) {
                if (!joined) {
                    path.moveTo(x, y);
                }
                path.lineTo(x, y);
                if (curve.style() == Curve.Style.MARKED || curve.x().length == 1) {
                    canvas.dot(x, y, 3.5, colour(index));
                }
            }
            joined = shown;
        }
        canvas.stroke(path, colour(index), pen(curve));
    }
}
