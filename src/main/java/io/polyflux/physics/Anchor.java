package io.polyflux.physics;

import io.polyflux.patch.Side;
import java.util.Arrays;

/** The first state beside one side of an {@link AnchoredOutflow}, and how hard it pulls the copy outside back. */
final class Anchor {
    /**
     * Once the waves' speeds have changed by this share, as behind a shock that slides along an inlet, the first state
     * says nothing about the outside any more. It counts in full up to half of that, and always in a linear system.
     */
    private static final double OUTDATED = 0.1;

    /** Waves whose velocities differ by less than this share of the fastest travel together. */
    private static final double TOGETHER = 1e-6;

    private static final int OUT = 0;
    private static final int ALONG = 1;
    private static final int IN = 2;
    private static final int BACK = 3;

    private final Linearisation system;
    private final double nx;
    private final double ny;
    private final double[] speeds = new double[BACK + 1];
    private final double signal;
    private final double[] first;
    private final double[] scales;

    /** Weighs each wave of a departure by its velocity outwards. */
    private final double[][] outwards;

    /** In sound, these give a departure's velocity across the side and its pressure, both as waves of pressure. */
    private final double[][] crossing;

    private final double[][] pressing;

    private final double[] now;
    private final double[] departure;
    private final double[] pull;

    Anchor(Linearisation system, double[] state, Side side) {
        this.system = system;
        nx = side.normalX();
        ny = side.normalY();
        Arrays.setAll(speeds, direction -> speed(state, direction));
        signal = Math.max(Double.MIN_NORMAL, Arrays.stream(speeds).max().orElseThrow());
        first = new double[state.length];
        system.toPrimitive(system.directions().turn(state, nx, ny), first);
        scales = system.scales(first);
        outwards = system.matrix(first, nx, ny, 1, 0, signal);

        // The square of the matrix along the side keeps the pressure and drops the velocity across.
        double[][] across = centred(outwards, speeds[OUT], speeds[IN]);
        double[][] along = centred(system.matrix(first, nx, ny, 0, 1, signal), speeds[ALONG], speeds[BACK]);
        crossing = times(along, times(along, across));
        double[][] rest = new double[scales.length][scales.length];
        for (int v = 0; v < rest.length; v++) {
            for (int w = 0; w < rest.length; w++) {
                rest[v][w] = across[v][w] - crossing[v][w];
            }
        }
        pressing = times(across, rest);

        now = new double[state.length];
        departure = new double[scales.length];
        pull = new double[scales.length];
    }

    /** The matrix as one sees it who drifts with the flow, with its slowest wave at -1 and its fastest at 1. */
    private double[][] centred(double[][] matrix, double forwards, double backwards) {
        double[][] result = new double[matrix.length][matrix.length];
        for (int v = 0; v < matrix.length && forwards + backwards > TOGETHER * signal; v++) {
            for (int w = 0; w < matrix.length; w++) {
                result[v][w] =
                        (2 * signal * matrix[v][w] - (v == w ? forwards - backwards : 0)) / (forwards + backwards);
            }
        }
        return result;
    }

    private static double[][] times(double[][] left, double[][] right) {
        double[][] result = new double[left.length][left.length];
        for (int v = 0; v < left.length; v++) {
            for (int w = 0; w < left.length; w++) {
                for (int k = 0; k < left.length; k++) {
                    result[v][w] += left[v][k] * right[k][w];
                }
            }
        }
        return result;
    }

    /** Sets the pull for a step that starts with this conserved state in the cell. */
    void watch(double[] state) {
        system.toPrimitive(system.directions().turn(state, nx, ny), now);
        for (int v = 0; v < departure.length; v++) {
            departure[v] = (now[v] - first[v]) / scales[v];
        }
        double strength = Math.min(1, Math.max(inwardness(), draught()));
        double share = strength > 0 ? strength * trust(state) : 0;
        for (int v = 0; v < pull.length; v++) {
            pull[v] = share * (first[v] - now[v]);
        }
    }

    /** The pull comes from the cell's average, so it stops at the first state. That keeps the result physical. */
    double pulled(int variable, double value) {
        double gap = first[variable] - value;
        return value + Math.max(Math.min(gap, 0), Math.min(Math.max(gap, 0), pull[variable]));
    }

    /**
     * The cosine between the departure and its flux inwards: 1 for any wave that enters, and 0 where as much leaves as
     * enters. Half of it would just stop the gain of energy.
     */
    private double inwardness() {
        double both = 0;
        double size = 0;
        for (int v = 0; v < departure.length; v++) {
            both += departure[v] * applied(outwards[v]);
            size += departure[v] * departure[v];
        }
        return both < 0 ? -both / Math.sqrt(size * squaredSize(outwards)) : 0;
    }

    /**
     * Positive if more crosses the side than a wave of that pressure would carry. Without it, the least difference
     * between the first pressures at two sides would speed up a draught between them for ever.
     */
    private double draught() {
        double crosses = squaredSize(crossing);
        double presses = squaredSize(pressing);
        return crosses > presses ? (crosses - presses) / (crosses + presses) : 0;
    }

    private double squaredSize(double[][] matrix) {
        double sum = 0;
        for (double[] row : matrix) {
            double entry = applied(row);
            sum += entry * entry;
        }
        return sum;
    }

    private double applied(double[] row) {
        double sum = 0;
        for (int v = 0; v < row.length; v++) {
            sum += row[v] * departure[v];
        }
        return sum;
    }

    /** From 0 to 1. Where all waves leave, nothing outside counts. */
    private double trust(double[] state) {
        double change = 0;
        for (int direction = OUT; direction <= BACK; direction++) {
            change = Math.max(change, Math.abs(speed(state, direction) - speeds[direction]));
        }
        return speed(state, IN) > 0 ? Math.max(0, Math.min(1, 2 - 2 * change / (OUTDATED * signal))) : 0;
    }

    private double speed(double[] state, int direction) {
        double sign = direction < IN ? 1 : -1;
        return direction % 2 == 0
                ? system.directions().fastestWave(state, sign * nx, sign * ny)
                : system.directions().fastestWave(state, -sign * ny, sign * nx);
    }
}
