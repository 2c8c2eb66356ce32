package io.polyflux.report;

import io.polyflux.mesh.io.FrameFile;
import io.polyflux.picture.Polygons;
import io.polyflux.picture.View;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Takes from a frame only what a view shows, at <em>sites</em>: each visible cell once or, where the frame has
 * polynomials, each pixel. So a frame of any size leaves no more than a number for each pixel.
 */
final class Sampling {
    private final View view;
    private final FrameShapes shapes;
    private final int cellCount;
    private final int[] siteOfPixel;
    private final int[] pixelOfSite;
    private final int[] polygonOfSite;

    Sampling(FrameFile frame, FrameShapes shapes, View view) {
        this.view = view;
        this.shapes = shapes;
        cellCount = frame.cellCount();
        boolean polynomial = frame.isPolynomial();
        int[] under = shapes.polygons().under(view);
        int[] siteOfPolygon = new int[shapes.polygons().count()];
        Arrays.fill(siteOfPolygon, -1);
        siteOfPixel = new int[under.length];
        IntStream.Builder firstPixels = IntStream.builder();
        int sites = 0;
        for (int pixel = 0; pixel < under.length; pixel++) {
            int polygon = under[pixel];
            if (polygon >= 0 && (polynomial || siteOfPolygon[polygon] < 0)) {
                siteOfPolygon[polygon] = sites++;
                firstPixels.add(pixel);
            }
            siteOfPixel[pixel] = polygon < 0 ? -1 : siteOfPolygon[polygon];
        }
        pixelOfSite = firstPixels.build().toArray();
        polygonOfSite = Arrays.stream(pixelOfSite).map(pixel -> under[pixel]).toArray();
    }

    View view() {
        return view;
    }

    int cellCount() {
        return cellCount;
    }

    int siteCount() {
        return pixelOfSite.length;
    }

    /** -1 outside the mesh. */
    int siteOf(int pixel) {
        return siteOfPixel[pixel];
    }

    /** A field at the sites: one row for a scalar, two for a vector. */
    double[][] sample(FrameFile frame, String field) {
        double[] values = frame.values(field);
        int width = frame.components(field);
        boolean atPoints = frame.isAtPoints(field);
        double[][] rows = new double[Math.min(2, width)][siteCount()];
        for (int row = 0; row < rows.length; row++) {
            for (int site = 0; site < siteCount(); site++) {
                rows[row][site] = atPoints
                        ? interpolated(site, values, width, row)
                        : values[width * shapes.cellOf()[polygonOfSite[site]] + row];
            }
        }
        return rows;
    }

    /** The value of each pixel's site; NaN outside the mesh. */
    double[] spread(IntToDoubleFunction ofSite) {
        double[] pixels = new double[siteOfPixel.length];
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            pixels[pixel] = siteOfPixel[pixel] < 0 ? Double.NaN : ofSite.applyAsDouble(siteOfPixel[pixel]);
        }
        return pixels;
    }

    /** The area of the polygon under each pixel. */
    double[] areas() {
        return spread(site -> shapes.polygons().area(polygonOfSite[site]));
    }

    private double interpolated(int site, double[] values, int width, int row) {
        Polygons triangles = shapes.polygons();
        double[] x = triangles.x();
        double[] y = triangles.y();
        int a = triangles.nodes()[3 * polygonOfSite[site]];
        int b = triangles.nodes()[3 * polygonOfSite[site] + 1];
        int c = triangles.nodes()[3 * polygonOfSite[site] + 2];
        double dx = view.x(pixelOfSite[site]) - x[a];
        double dy = view.y(pixelOfSite[site]) - y[a];
        double twiceArea = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
        double towardsB = (dx * (y[c] - y[a]) - dy * (x[c] - x[a])) / twiceArea;
        double towardsC = (dy * (x[b] - x[a]) - dx * (y[b] - y[a])) / twiceArea;
        double atA = values[width * a + row];
        return atA + towardsB * (values[width * b + row] - atA) + towardsC * (values[width * c + row] - atA);
    }
}
