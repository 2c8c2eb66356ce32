package io.polyflux.physics.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.Wave;
import io.polyflux.physics.gas.Euler;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The five tests of Toro (2009), tables 4.1 and 4.3. */
class ToroTest {

    @ParameterizedTest
    @CsvSource({
        "1 0 0 1, 0.125 0 0 0.1, 0.30313, 0.92745, 0.42632, 0.26557",
        "1 -2 0 0.4, 1 2 0 0.4, 0.00189, 0.00000, 0.02185, 0.02185",
        "1 0 0 1000, 1 0 0 0.01, 460.894, 19.5975, 0.57506, 5.99924",
        "1 0 0 0.01, 1 0 0 100, 46.0950, -6.19633, 5.99242, 0.57511",
        "5.99924 19.5975 0 460.894, 5.99242 -6.19633 0 46.0950, 1691.64, 8.68975, 14.2823, 31.0426"
    })
    void starStatesAreThePublishedOnes(
            String left, String right, BigDecimal pressure, BigDecimal u, BigDecimal before, BigDecimal after) {
        ExactSolver solver = new Euler(1.4).exactSolver(ExactSolver.Model.EXACT).orElseThrow();
        solver.solve(state(left), state(right));
        List<Wave> waves = solver.waves();
        double[] star = new double[4];

        solver.sample(waves.get(0).to() + 1e-6, star);
        assertPublished(star[0], before);
        solver.sample(waves.get(waves.size() - 1).from() - 1e-6, star);
        assertPublished(star[0], after);
        assertPublished(star[1], u);
        assertPublished(star[3], pressure);
    }

    /** To the last printed digit, or to the six digits to which the fifth test's data are rounded. */
    private static void assertPublished(double value, BigDecimal published) {
        double tolerance = Math.max(published.ulp().doubleValue() / 2, 5e-6 * Math.abs(value));
        assertThat(value).isCloseTo(published.doubleValue(), within(tolerance));
    }

    private static double[] state(String numbers) {
        return Arrays.stream(numbers.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
