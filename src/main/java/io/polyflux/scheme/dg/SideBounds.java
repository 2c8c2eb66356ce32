package io.polyflux.scheme.dg;

/**
 * The TVB-modified minmod test of Cockburn and Shu (1989), for one wave on any polygon. On each side the wave must lie
 * between the least and the greatest of the neighbours' averages, or within M h^2 of the cell's own. In one dimension
 * this is their test. All values count from the cell's average.
 */
class SideBounds {
    /** The {@link Leeway} is for smooth flow. Beside a strong wave, more than this would show as an overshoot. */
    static final double MOST_WIDENING = 0.01;
    /**
     * Tables have one row a side.
     *
     * @param whole the polynomial's average over each side
     * @param linear that of its linear part
     * @param excess is raised to the most by which the polynomial leaves its bounds
     * @param share receives how much of the linear part stays within them
     */
    void test(
            BlockTables tables, double[] neighbours, double[] whole, double[] linear, double[] excess, double[] share) {
        int stride = tables.block.stride();
        int length = tables.onBoundary.length;
        for (int i = 0; i < tables.block.count(); i++) {
            double above = tables.tolerance[i];
            double below = above;
            for (int at = i; at < length; at += stride) {
                double size = Math.abs(neighbours[at]);
                double widened = Math.min(size * tables.leeway[i], size + MOST_WIDENING);
                double neighbour = neighbours[at] < 0 ? -widened : widened;
                above = Math.max(above, neighbour);
                below = Math.max(below, -neighbour);
            }
            share[i] = 1;
            for (int at = i; at < length; at += stride) {
                // A boundary has no neighbour beyond it, so the solution may go on there as it comes from inside.
                double up = Math.max(above, below * tables.onBoundary[at]);
                double down = Math.max(below, above * tables.onBoundary[at]);
                excess[i] = Math.max(excess[i], Math.max(whole[at] - up, -whole[at] - down));
                double room = linear[at] < 0 ? down : up;
                share[i] = Math.min(share[i], room / Math.max(room, Math.abs(linear[at])));
            }
        }
    }
}
