package io.polyflux.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TableauTest {

    /** Kepler's problem on the unit circle, a nonlinear system that meets every order condition, up to t = 1. */
    private static double error(StepperKind stepper, int steps) {
        double[][] stages = new double[4][stepper.stages() + 1];
        stages[0][0] = 1;
        stages[3][0] = 1;
        for (int step = 0; step < steps; step++) {
            for (int s = 0; s < stepper.stages(); s++) {
                double pull = -Math.pow(Math.hypot(stages[0][s], stages[1][s]), -3);
                double[] rates = {stages[2][s], stages[3][s], pull * stages[0][s], pull * stages[1][s]};
                for (int v = 0; v < rates.length; v++) {
                    stages[v][s + 1] = stepper.tableau().rows().get(s).apply(stages[v], rates[v] / steps);
                }
            }
            for (double[] variable : stages) {
                variable[0] = variable[stepper.stages()];
            }
        }
        return Math.hypot(stages[0][0] - Math.cos(1), stages[1][0] - Math.sin(1));
    }

    @ParameterizedTest
    @CsvSource({"HANCOCK, 1", "SSPRK2, 2", "SSPRK3, 3", "SSPRK54, 4", "RK5, 5"})
    void eachHasItsOrder(StepperKind stepper, double order) {
        assertThat(Math.log(error(stepper, 32) / error(stepper, 64)) / Math.log(2))
                .isCloseTo(order, within(0.15));
    }

    @ParameterizedTest
    @EnumSource
    void theWeightsOfEachStageSumToExactlyOne(StepperKind stepper) {
        for (Tableau.Row row : stepper.tableau().rows()) {
            assertThat(row.stateWeights().stream().reduce(0.0, Double::sum)).isEqualTo(1);
        }
    }
}
