package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.integral;
import static io.polyflux.simulation.Problems.largest;
import static io.polyflux.simulation.Problems.least;
import static io.polyflux.simulation.Problems.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick tests take a few problems and validation more; {@code -Dpolyflux.exhaustive=true} takes all 500. */
@Tag("suite")
class RandomProblemsTest {
    private static final int QUICK = 4;
    private static final int SAMPLE = 80;
    private static final int ALL = 500;

    static Stream<RandomProblem> problems() {
        IntStream seeds = Boolean.getBoolean("polyflux.exhaustive")
                ? IntStream.range(0, ALL)
                : Boolean.getBoolean("polyflux.validation")
                        ? IntStream.range(QUICK, SAMPLE)
                        : IntStream.range(0, QUICK);
        return seeds.mapToObj(RandomProblem::new);
    }

    @ParameterizedTest
    @MethodSource("problems")
    @Timeout(300)
    void statesStayFiniteAndPositiveAndKeepTheirMass(RandomProblem random) {
        String mass = random.isWater() ? "depth" : "density";
        try (Simulation simulation = new Simulation(random.problem, random.numerics, 1)) {
            double initialMass = integral(simulation.mesh(), values(simulation, mass));
            while (simulation.time() < random.end) {
                simulation.step(random.end);
                if (random.isWater()) {
                    assertThat(least(values(simulation, "depth"))).isNotNegative();
                } else {
                    assertThat(least(values(simulation, "density"))).isPositive();
                    assertThat(least(values(simulation, "pressure"))).isPositive();
                    assertThat(largest(values(simulation, "pressure"))).isFinite();
                }
                assertThat(largest(values(simulation, "velocity"))).isFinite();
            }
            assertThat(integral(simulation.mesh(), values(simulation, mass)))
                    .isCloseTo(initialMass, within(1e-13 * initialMass));
        }
    }
}
