package io.polyflux.physics.gas;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.kernel.Batch;
import io.polyflux.kernel.Kernels;
import io.polyflux.physics.PolynomialKernels;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GasPolynomialsTest {
    private static final int STRIDE = Batch.LANES;
    private static final double[] PEAKS = {1, 0.7, 2.5};
    private static final int CORNERS = 4;
    private static final int TRIES = 2000;

    @Test
    void aCellThatIsFarFromTroubleNeedsNoConfining() {
        PolynomialKernels vector = new Euler(1.4).polynomialKernels(Kernels.SIMD);
        Random random = new Random(1);
        int cleared = 0;
        int confined = 0;
        for (int trial = 0; trial < TRIES; trial++) {
            double[][] modes = randomModes(random);
            double share = GasPolynomials.shareOf(0, modes, deviationsAtPeaks(modes), CORNERS, STRIDE);
            if (vector.isFarFromTrouble(modes, PEAKS, 1)) {
                cleared++;
                assertThat(share).isEqualTo(1);
            } else if (share < 1) {
                confined++;
            }
        }
        assertThat(cleared).isGreaterThan(TRIES / 10);
        assertThat(confined).isGreaterThan(TRIES / 10);
    }

    /** One cell, whose higher modes are from a hundredth of its means to as large as they. */
    private static double[][] randomModes(Random random) {
        double density = Math.pow(10, random.nextDouble(-3, 1));
        double u = random.nextDouble(-2, 2);
        double v = random.nextDouble(-2, 2);
        double[] mean = {density, density * u, density * v, density * (2 + (u * u + v * v) / 2)};
        double size = Math.pow(10, random.nextDouble(-2, 0));
        double[][] modes = new double[mean.length][PEAKS.length * STRIDE];
        for (int variable = 0; variable < mean.length; variable++) {
            modes[variable][0] = mean[variable];
            for (int k = 1; k < PEAKS.length; k++) {
                modes[variable][k * STRIDE] = mean[variable] * size * random.nextDouble(-1, 1);
            }
        }
        return modes;
    }

    /** At points where both higher modes have their peaks, with each pair of signs. */
    private static double[][] deviationsAtPeaks(double[][] modes) {
        double[][] deviation = new double[modes.length][CORNERS * STRIDE];
        for (int variable = 0; variable < modes.length; variable++) {
            double first = PEAKS[1] * modes[variable][STRIDE];
            double second = PEAKS[2] * modes[variable][2 * STRIDE];
            for (int corner = 0; corner < CORNERS; corner++) {
                deviation[variable][corner * STRIDE] =
                        (corner < 2 ? first : -first) + (corner % 2 == 0 ? second : -second);
            }
        }
        return deviation;
    }
}
