package io.polyflux.report;

import io.polyflux.picture.ColourScale;
import io.polyflux.picture.MapSheet;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** One field of one frame at the sites of a {@link Sampling}, in two bytes each, so that all frames fit in memory. */
final class Layer {
    private static final char NONE = Character.MAX_VALUE;
    private static final int STEPS = NONE - 1;
    /** The share of the sites at either end that may be outliers. */
    private static final double TAIL = 0.003;

    private final char[] levels;
    private final double low;
    private final double high;
    private final double bulkLow;
    private final double bulkHigh;
    private final List<MapSheet.Arrow> arrows;

    /** NaN marks a site without a value. */
    Layer(double[] values, List<MapSheet.Arrow> arrows) {
        this.arrows = arrows;
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        low = range.getMin();
        high = range.getMax();
        levels = new char[values.length];
        int[] counts = new int[NONE + 1];
        for (int site = 0; site < values.length; site++) {
            levels[site] = Double.isFinite(values[site])
                    ? (char) Math.round(STEPS * ((values[site] - low) / (high - low)))
                    : NONE;
            counts[levels[site]]++;
        }
        long outliers = (long) (TAIL * (double) range.getCount());
        bulkLow = isEmpty() ? low : valueOf(levelPast(outliers, counts));
        bulkHigh = isEmpty() ? high : valueOf(levelPast(range.getCount() - 1 - outliers, counts));
    }

    /**
     * One scale for several layers. It spans all their values, unless a few sites, such as films at a shore, would then
     * take up most of the colours.
     */
    static ColourScale scaleOf(List<Layer> layers) {
        double low = layers.stream().mapToDouble(layer -> layer.low).min().orElseThrow();
        double high = layers.stream().mapToDouble(layer -> layer.high).max().orElseThrow();
        double bulkLow =
                layers.stream().mapToDouble(layer -> layer.bulkLow).min().orElseThrow();
        double bulkHigh =
                layers.stream().mapToDouble(layer -> layer.bulkHigh).max().orElseThrow();
        double bulk = bulkHigh - bulkLow;
        boolean below = bulk > 0 && bulkLow - low > bulk;
        boolean above = bulk > 0 && high - bulkHigh > bulk;
        return new ColourScale(below ? bulkLow : low, above ? bulkHigh : high, below, above);
    }

    /** The user's scale. */
    ColourScale scaleFrom(double start, double end) {
        return new ColourScale(start, end, low < start, high > end);
    }

    double at(int site) {
        return levels[site] == NONE ? Double.NaN : valueOf(levels[site]);
    }

    List<MapSheet.Arrow> arrows() {
        return arrows;
    }

    boolean looksLike(Layer other) {
        return low == other.low
                && high == other.high
                && Arrays.equals(levels, other.levels)
                && arrows.equals(other.arrows);
    }

    private boolean isEmpty() {
        return low > high;
    }

    private double valueOf(int level) {
        return low + (high - low) * level / STEPS;
    }

    /** The first level up to which there are more than so many sites. */
    private static int levelPast(long sites, int[] counts) {
        int level = 0;
        for (long seen = counts[0]; seen <= sites; seen += counts[level]) {
            level++;
        }
        return level;
    }
}
