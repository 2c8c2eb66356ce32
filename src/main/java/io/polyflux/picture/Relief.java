package io.polyflux.picture;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Terrain in pale earth colours, lit from the north-west. */
public final class Relief {
    private static final int SHADES = 48;
    private static final int DARK = 0x7d7364;
    private static final int LIGHT = 0xf5efe2;
    /** The shade of level ground, halfway up. */
    private static final double LEVEL = 0.66;
    /** A slope gentler than this is not exaggerated to the full contrast. */
    private static final double GENTLE = 1e-4;

    private final View view;
    /** Summed-area tables, one larger than the view each way. */
    private final double[] sums;

    private final double[] counts;

    private Relief(View view, double[] values) {
        this.view = view;
        int stride = view.columns() + 1;
        sums = new double[stride * (view.rows() + 1)];
        counts = new double[sums.length];
        for (int pixel = 0; pixel < values.length; pixel++) {
            int at = (pixel / view.columns() + 1) * stride + pixel % view.columns() + 1;
            boolean known = !Double.isNaN(values[pixel]);
            sums[at] = (known ? values[pixel] : 0) + sums[at - 1] + sums[at - stride] - sums[at - stride - 1];
            counts[at] = (known ? 1 : 0) + counts[at - 1] + counts[at - stride] - counts[at - stride - 1];
        }
    }

    /**
     * The colour of each pixel. Heights are constant in each cell, so slopes are taken across a cell's width.
     *
     * @param heights NaN outside the mesh
     * @param cellAreas that of the cell under each pixel
     */
    public static int[] colours(View view, double[] heights, double[] cellAreas) {
        int[] reach = Arrays.stream(cellAreas)
                .mapToInt(area -> (int) Math.ceil(Math.sqrt(area / (view.pixelWidth() * view.pixelHeight()))))
                .toArray();
        Relief ground = new Relief(view, heights);
        double[] rough = new double[heights.length];
        Arrays.setAll(rough, pixel -> Double.isNaN(heights[pixel]) ? Double.NaN : ground.facing(pixel, reach[pixel]));
        Relief light = new Relief(view, rough);
        double typical = Math.max(
                GENTLE,
                Math.sqrt(Arrays.stream(rough)
                        .filter(Double::isFinite)
                        .map(slope -> slope * slope)
                        .average()
                        .orElse(0)));
        DoubleSummaryStatistics range =
                Arrays.stream(heights).filter(Double::isFinite).summaryStatistics();
        Axis height = Axis.around("", range.getMin(), range.getMax(), false, 0);
        int[] colours = new int[heights.length];
        for (int pixel = 0; pixel < colours.length; pixel++) {
            int half = reach[pixel] / 2;
            double shade = LEVEL
                    + 0.3 * Math.tanh(light.mean(pixel, -half, half, -half, half) / (2 * typical))
                    + 0.2 * (height.fraction(ground.mean(pixel, -half, half, -half, half)) - 0.5);
            colours[pixel] = ColourScale.mix(DARK, LIGHT, Math.rint(SHADES * Math.max(0, Math.min(1, shade))) / SHADES);
        }
        return colours;
    }

    /** The rise towards the south-east. */
    private double facing(int pixel, int reach) {
        double east = mean(pixel, 0, reach, -reach, reach) - mean(pixel, -reach, 0, -reach, reach);
        double south = mean(pixel, -reach, reach, 0, reach) - mean(pixel, -reach, reach, -reach, 0);
        return (east / view.pixelWidth() + south / view.pixelHeight()) / Math.max(1, reach);
    }

    /** Over the known values in a box, given by its offsets from a pixel. */
    private double mean(int pixel, int left, int right, int up, int down) {
        int stride = view.columns() + 1;
        int west = Math.max(0, pixel % view.columns() + left);
        int east = Math.min(view.columns(), pixel % view.columns() + right + 1);
        int north = stride * Math.max(0, pixel / view.columns() + up);
        int south = stride * Math.min(view.rows(), pixel / view.columns() + down + 1);
        return (sums[south + east] - sums[south + west] - sums[north + east] + sums[north + west])
                / (counts[south + east] - counts[south + west] - counts[north + east] + counts[north + west]);
    }
}
