package io.polyflux.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LogarithmTest {
    @Test
    void itIsRightToAFewUnitsInTheLastPlaceEvenNearOne() {
        Random random = new Random(1);
        for (double reach : new double[] {1e-12, 1e-3, 1, 700}) {
            for (int k = 0; k < 2000; k++) {
                double x = Math.exp(reach * (2 * random.nextDouble() - 1));
                double exact = StrictMath.log(x);
                assertThat(Logarithm.of(x)).isCloseTo(exact, within(4 * Math.ulp(exact)));
            }
        }
    }

    @Test
    void aVacuumHasAFiniteOne() {
        assertThat(Logarithm.of(0)).isCloseTo(Math.log(Double.MIN_NORMAL), within(1e-12));
    }
}
