package io.polyflux.physics.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.field.Field;
import io.polyflux.kernel.Kernels;
import io.polyflux.physics.Forces;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrictionTest {
    private static final Field ANY = Field.constant(0);
    private static final ShallowWater SMOOTH = new ShallowWater(9.81, 1e-8, ANY);

    @Test
    void theInverseCubeRootIsGoodToRoundOff() {
        for (double x = 1e-40; x < 1e12; x *= 1.0137) {
            assertThat(Friction.inverseCubeRoot(x) * Math.cbrt(x)).isCloseTo(1, within(1e-15));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theTwinsAgreeToTheBitAndKeepToTheirRange(Roughness.Law law) {
        ShallowWater water = SMOOTH.in(Surroundings.NONE.withRoughness(law, ANY).withCoriolis(ANY));
        double[][] before = randomStates(1);
        double[][] scalar = randomStates(2);
        double[][] vector = randomStates(2);
        Forces.Span span = new Forces.Span(0, 0.3, 0.5);
        water.forces(Kernels.SCALAR).apply(before, scalar, 3, 590, span);
        water.forces(Kernels.SIMD).apply(before, vector, 3, 590, span);
        assertThat(vector).isDeepEqualTo(scalar);
        double[] untouched = randomStates(2)[1];
        assertThat(vector[1])
                .startsWith(Arrays.copyOf(untouched, 3))
                .endsWith(Arrays.copyOfRange(untouched, 590, 600))
                .isNotEqualTo(untouched);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e4})
    void forcesThatBalanceTheUpdateLeaveTheStateAsItWas(double step) {
        ShallowWater water = SMOOTH.in(
                Surroundings.NONE.withRoughness(Roughness.Law.MANNING, ANY).withCoriolis(ANY));
        double f = 1e-7;
        double drag = 9.81 * 0.03 * 0.03 * 0.5 / Math.pow(0.2, 7.0 / 3);
        for (double implicitness : new double[] {0, 0.5, 1}) {
            double[][] before = {{0.2}, {0.3}, {0.4}, {0}, {0.03}, {f}};
            double[][] after = {
                {0.2}, {0.3 + step * (drag * 0.3 - f * 0.4)}, {0.4 + step * (drag * 0.4 + f * 0.3)}, {0}, {0.03}, {f}
            };
            water.forces(Kernels.SCALAR).apply(before, after, 0, 1, new Forces.Span(0, step, implicitness));
            assertThat(after[1][0]).isCloseTo(0.3, within(1e-12));
            assertThat(after[2][0]).isCloseTo(0.4, within(1e-12));
        }
    }

    /** Depths run from dry to ten metres. */
    private static double[][] randomStates(long seed) {
        Random random = new Random(seed);
        double[][] states = new double[6][];
        Arrays.setAll(
                states, row -> random.doubles(600, row > 3 ? 0 : -0.1, 0.1).toArray());
        states[0] =
                random.doubles(600, -10, 1).map(power -> Math.pow(10, power)).toArray();
        return states;
    }
}
