package io.polyflux.output.gis;

import io.polyflux.field.Lattice;
import io.polyflux.mesh.Mesh;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** The pixels of a map, north up, in the coordinates of the mesh file. Row 0 is the northernmost. */
public record PixelGrid(double west, double north, double pixelWidth, double pixelHeight, long columns, long rows) {
    /** Keeps the index of a map within 400 MB, and its file within what plain TIFF can address. */
    public static final long MOST_PIXELS = 100_000_000;

    private static final long MOST_PIXELS_BY_DEFAULT = 16_000_000;

    /** A mesh that reaches less than this share of a pixel past a grid line gets no pixels beyond it. */
    private static final double OVERHANG = 1e-6;

    /** The share of the cells that count as small. */
    private static final double SMALL_SHARE = 0.1;

    private static final int[] ROUND_DIGITS = {5, 2, 1};

    /** A raster's pixels, unless they are turned. */
    public static Optional<PixelGrid> of(Lattice raster) {
        Envelope extent = raster.extent();
        return raster.isRotated()
                ? Optional.empty()
                : Optional.of(new PixelGrid(
                        extent.getMinX(),
                        extent.getMaxY(),
                        raster.pixelWidth(),
                        raster.pixelHeight(),
                        raster.columns(),
                        raster.rows()));
    }

    /** Square pixels that cover the mesh, with a corner at the terrain's, or else at the origin. */
    public static PixelGrid ofSize(Mesh mesh, double size, Optional<PixelGrid> terrain) {
        return covering(
                mesh,
                terrain.map(PixelGrid::west).orElse(0.0),
                terrain.map(PixelGrid::north).orElse(0.0),
                size,
                size);
    }

    /**
     * Pixels that show the small cells, if that takes no great number. They are the terrain's, split or merged as
     * needed, so that the maps and the terrain can be subtracted; without a terrain they have a round size.
     */
    public static PixelGrid suiting(Mesh mesh, Optional<PixelGrid> terrain) {
        double[] areas = IntStream.range(0, mesh.cellCount())
                .mapToDouble(mesh::area)
                .sorted()
                .toArray();
        double small = Math.sqrt(areas[(int) (SMALL_SHARE * areas.length)]);
        double box = span(mesh, mesh::fileX) * span(mesh, mesh::fileY);
        double finest = Math.sqrt(box / MOST_PIXELS_BY_DEFAULT);
        if (terrain.isEmpty()) {
            return ofSize(mesh, Math.max(roundedDown(small / 2), roundedUp(finest)), terrain);
        }
        PixelGrid given = terrain.get();
        double size = Math.sqrt(given.pixelWidth * given.pixelHeight);
        double scale = size < finest
                ? Math.ceil(finest / size)
                : 1 / Math.min(Math.max(1, Math.rint(size / small)), Math.floor(size / finest));
        return covering(mesh, given.west, given.north, scale * given.pixelWidth, scale * given.pixelHeight);
    }

    public boolean isTooLarge() {
        return (double) columns * (double) rows > MOST_PIXELS;
    }

    private static PixelGrid covering(Mesh mesh, double cornerX, double cornerY, double width, double height) {
        DoubleSummaryStatistics across = range(mesh, node -> (mesh.fileX(node) - cornerX) / width);
        DoubleSummaryStatistics down = range(mesh, node -> (cornerY - mesh.fileY(node)) / height);
        double column = Math.floor(across.getMin() + OVERHANG);
        double row = Math.floor(down.getMin() + OVERHANG);
        return new PixelGrid(
                cornerX + column * width,
                cornerY - row * height,
                width,
                height,
                Math.max(1, (long) Math.ceil(across.getMax() - OVERHANG - column)),
                Math.max(1, (long) Math.ceil(down.getMax() - OVERHANG - row)));
    }

    private static DoubleSummaryStatistics range(Mesh mesh, IntToDoubleFunction ofNode) {
        return IntStream.range(0, mesh.nodeCount()).mapToDouble(ofNode).summaryStatistics();
    }

    private static double span(Mesh mesh, IntToDoubleFunction ofNode) {
        DoubleSummaryStatistics range = range(mesh, ofNode);
        return range.getMax() - range.getMin();
    }

    /** The largest of 1, 2, 5, 10, 20 and so on, at any power of ten, that is no larger. */
    private static double roundedDown(double size) {
        for (int power = (int) Math.ceil(Math.log10(size)); ; power--) {
            for (int digit : ROUND_DIGITS) {
                double round = BigDecimal.valueOf(digit, -power).doubleValue();
                if (round <= size) {
                    return round;
                }
            }
        }
    }

    /** The round sizes are their own reciprocals, but for a power of ten. */
    private static double roundedUp(double size) {
        return BigDecimal.ONE.divide(BigDecimal.valueOf(roundedDown(1 / size))).doubleValue();
    }
}
