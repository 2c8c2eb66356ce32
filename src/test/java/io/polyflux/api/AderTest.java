package io.polyflux.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ADER with sources, which it solves inside its predictor. */
class AderTest {
    /** Relaxes q towards sin(t) at a rate that grows with the gap, while it drifts. */
    private record Relaxing(double rate) implements HyperbolicSystem {
        @Override
        public String name() {
            return "relaxing";
        }

        @Override
        public List<String> variables() {
            return List.of("q");
        }

        @Override
        public void flux(double[] q, double nx, double ny, double[] flux) {
            flux[0] = nx * q[0];
        }

        @Override
        public double fastestWave(double[] q, double nx, double ny) {
            return nx;
        }

        @Override
        public void source(double[] q, double time, double[] source) {
            double gap = q[0] - Math.sin(time);
            source[0] = Math.cos(time) - rate * (gap + gap * gap * gap);
        }
    }

    private static double wave(double x, double y) {
        return Math.sin(2 * Math.PI * x) * Math.cos(2 * Math.PI * y);
    }

    private static Setup torus(String method, int order, int n) {
        return new Setup()
                .rectangle(0, 1, 0, 1, n, n)
                .periodic("left", "right")
                .periodic("bottom", "top")
                .set("initial.q", (x, y) -> wave(x, y))
                .set("scheme.method", method)
                .set("scheme.order", order)
                .set("scheme.stepper", "ader");
    }

    private static Setup reacting(String method, int order, int n, double rate) {
        return torus(method, order, n).system("advection").set("equations.reaction", rate);
    }

    @ParameterizedTest
    @CsvSource({"cweno, 2, 24", "cweno, 3, 24", "weno, 4, 24", "dg, 2, 12", "dg, 3, 8", "dg, 4, 8"})
    void aMildReactionKeepsTheDesignOrder(String method, int order, int n) {
        double[] errors = new double[2];
        for (int k = 0; k < 2; k++) {
            try (Simulation simulation = reacting(method, order, n * (2 + k) / 2, 8)
                    .set("scheme.limiter", "none")
                    .start()) {
                simulation.advanceTo(0.1);
                errors[k] = simulation
                        .error("q", (x, y, t) -> Math.exp(-8 * t) * wave(x - t, y))
                        .l2Pointwise();
            }
        }
        assertThat(Math.log(errors[0] / errors[1]) / Math.log(1.5)).isGreaterThan(order - 0.3);
    }

    @ParameterizedTest
    @CsvSource({"cweno, 2", "weno, 3", "cweno, 4", "dg, 2", "dg, 3", "dg, 4"})
    void aRateOfAMillionRunsAtTheAdvectiveStep(String method, int order) {
        try (Simulation stiff = reacting(method, order, 8, 1e6).start();
                Simulation inert = reacting(method, order, 8, 0).start();
                Simulation nonlinear =
                        torus(method, order, 8).system(new Relaxing(1e6)).start()) {
            List.of(stiff, inert, nonlinear).forEach(simulation -> simulation.advanceTo(0.3));
            assertThat(List.of(stiff.steps(), nonlinear.steps())).containsOnly(inert.steps());
            assertThat(stiff.error("q", (x, y, t) -> 0).linf()).isLessThan(1e-8);
            // The end of a step is extrapolated from the predictor's nodes, to its own order.
            double step = 0.3 / (double) inert.steps();
            assertThat(nonlinear.error("q", (x, y, t) -> Math.sin(t)).linf()).isLessThan(Math.pow(step, order));
        }
    }
}
