package io.polyflux.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EigenvaluesTest {
    /** The sums of their first n powers fix n eigenvalues, and are the traces of the matrix's powers. */
    @Test
    void theirPowersSumToTheTraces() {
        Random random = new Random(1);
        for (int draw = 0; draw < 3000; draw++) {
            int n = 1 + draw % 6;
            double[][] matrix = new double[n][n];
            boolean sparse = random.nextBoolean();
            for (double[] row : matrix) {
                Arrays.setAll(row, j -> sparse ? random.nextInt(5) / 4 : random.nextDouble() - 0.5);
            }
            Eigenvalues found = new Eigenvalues(n);
            found.solve(matrix);
            double[][] power = matrix;
            for (int p = 1; p <= n; p++) {
                double difference = 0;
                for (int k = 0; k < n; k++) {
                    difference += power[k][k]
                            - Math.pow(Math.hypot(found.real(k), found.imaginary(k)), p)
                                    * Math.cos(p * Math.atan2(found.imaginary(k), found.real(k)));
                }
                assertThat(difference).as(Arrays.deepToString(matrix)).isCloseTo(0, within(1e-9));
                power = product(power, matrix);
            }
        }
    }

    private static double[][] product(double[][] a, double[][] b) {
        return Arrays.stream(a)
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(j -> IntStream.range(0, row.length)
                                .mapToDouble(k -> row[k] * b[k][j])
                                .sum())
                        .toArray())
                .toArray(double[][]::new);
    }
}
