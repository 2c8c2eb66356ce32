package io.polyflux.field;

/**
 * A raster with its small gaps filled. A pixel without data looks for some along its row, its column and its
 * diagonals.
 *
 * @param reach how many pixels away the nearest data may be
 */
record FilledPixels(Pixels pixels, int reach) {
    private static final int[] COLUMN_STEPS = {1, 0, 1, 1};
    private static final int[] ROW_STEPS = {0, 1, 1, -1};

    /** NaN in a gap that is too large. */
    double at(int column, int row) {
        double value = pixels.at(column, row);
        return Double.isNaN(value) ? filled(column, row) : value;
    }

    /** Bilinear between the pixels' centres, and level from the outermost centres outwards. */
    double between(double column, double row) {
        Lattice lattice = pixels.lattice();
        double i = onRaster(column, lattice.columns()) - 0.5;
        double j = onRaster(row, lattice.rows()) - 0.5;
        int left = (int) Math.floor(i);
        int top = (int) Math.floor(j);
        return mix(
                mix(at(left, top), at(left + 1, top), i - left),
                mix(at(left, top + 1), at(left + 1, top + 1), i - left),
                j - top);
    }

    private static double onRaster(double index, int count) {
        return index < 0.5 ? 0.5 : index > count - 0.5 ? count - 0.5 : index;
    }

    /** If one of the two is missing, the other stands alone. */
    private static double mix(double a, double b, double fraction) {
        double mixed = a + fraction * (b - a);
        return !Double.isNaN(mixed) ? mixed : Double.isNaN(a) ? b : a;
    }

    /** Lines that cross the gap interpolate, which keeps a slope. Only if none does are the nearest data carried in. */
    private double filled(int column, int row) {
        double crossing = Double.NaN;
        double crossingWeight = 0;
        double nearest = Double.NaN;
        double nearestDistance = Double.POSITIVE_INFINITY;
        for (int line = 0; line < COLUMN_STEPS.length; line++) {
            int di = COLUMN_STEPS[line];
            int dj = ROW_STEPS[line];
            int ahead = stepsToData(column, row, di, dj);
            int behind = stepsToData(column, row, -di, -dj);
            double front = pixels.at(column + ahead * di, row + ahead * dj);
            double back = pixels.at(column - behind * di, row - behind * dj);
            double step = Math.sqrt(di * di + dj * dj);
            if (!Double.isNaN(front + back)) {
                double weight = 1 / (step * step * ahead * behind);
                crossingWeight += weight;
                crossing = mix(crossing, mix(back, front, behind / (double) (ahead + behind)), weight / crossingWeight);
            }
            int steps = Math.min(ahead, behind);
            if (steps <= reach && steps * step < nearestDistance) {
                nearestDistance = steps * step;
                nearest = ahead <= behind ? front : back;
            }
        }
        return Double.isNaN(nearest) || Double.isNaN(crossing) ? nearest : crossing;
    }

    /** Gives up at the first step beyond the widest gap that can be crossed. */
    private int stepsToData(int column, int row, int di, int dj) {
        int steps = 1;
        while (steps <= 2 * reach && Double.isNaN(pixels.at(column + steps * di, row + steps * dj))) {
            steps++;
        }
        return steps;
    }
}
