package io.polyflux.time;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A Runge-Kutta method in the form of Shu and Osher (1988): each stage is a weighted sum of the states before it, plus
 * a multiple of the step times the rate of change of the last one. No rate is ever stored.
 */
record Tableau(List<Row> rows) {
    static final Tableau ONE_STAGE = of(Row.of(1));
    static final Tableau SSP2 = of(Row.of(1), Row.of(0.5, 0.5));
    static final Tableau SSP3 = of(Row.of(1), Row.of(0.25, 0.25), Row.of(2.0 / 3, 0, 2.0 / 3));

    /** Spiteri and Ruuth (2002). Their last stage also takes the third rate, which the fourth state holds. */
    static final Tableau SSP54 = of(
            Row.of(0.391752226571890),
            Row.of(0.368410593050371, 0.555629506348765),
            Row.of(0.251891774271694, 0, 0.379898148511597),
            Row.of(0.544974750228521, 0, 0, 0.821920045606868),
            Row.of(
                    0.226007483236906,
                    0,
                    0.517231671970585,
                    0,
                    0.386708617503269 + 0.063692468666290 / 0.544974750228521));

    /** Butcher's method of order five (1964). */
    static final Tableau BUTCHER5 = fromButcher(new double[][] {
        {1.0 / 4},
        {1.0 / 8, 1.0 / 8},
        {0, -1.0 / 2, 1},
        {3.0 / 16, 0, 0, 9.0 / 16},
        {-3.0 / 7, 2.0 / 7, 12.0 / 7, -12.0 / 7, 8.0 / 7},
        {7.0 / 90, 0, 32.0 / 90, 12.0 / 90, 32.0 / 90, 7.0 / 90}
    });

    /** A stage: the weight of the rate of change, and those of the earlier states from the first on. */
    record Row(double rateWeight, List<Double> stateWeights) {
        private static final double GRID = 0x1p48;

        /** The first state takes the rest. Weights are rounded so that they sum to one to the bit, or mass would drift. */
        static Row of(double rateWeight, double... laterWeights) {
            double[] later = Arrays.stream(laterWeights)
                    .map(weight -> Math.rint(weight * GRID) / GRID)
                    .toArray();
            DoubleStream first = DoubleStream.of(1 - Arrays.stream(later).sum());
            return new Row(
                    rateWeight,
                    DoubleStream.concat(first, Arrays.stream(later)).boxed().toList());
        }

        /** Only a first stage has nothing but the old state to draw on. */
        boolean isFirst() {
            return stateWeights.size() == 1;
        }

        /** Applies the stage to a single number. */
        double apply(double[] earlier, double increment) {
            double sum = rateWeight * increment;
            for (int j = 0; j < stateWeights.size(); j++) {
                sum += stateWeights.get(j) * earlier[j];
            }
            return sum;
        }
    }

    private static Tableau of(Row... rows) {
        return new Tableau(List.of(rows));
    }

    /** Removes the earlier rates from each row, last first, by way of the states that they went into. */
    private static Tableau fromButcher(double[][] a) {
        Row[] rows = new Row[a.length];
        for (int i = 0; i < a.length; i++) {
            double[] rates = a[i].clone();
            double[] states = new double[i];
            for (int j = i - 1; j >= 0; j--) {
                states[j] = rates[j] / a[j][j];
                for (int k = 0; k < j; k++) {
                    rates[k] -= states[j] * a[j][k];
                }
            }
            rows[i] = Row.of(a[i][i], states);
        }
        return of(rows);
    }
}
