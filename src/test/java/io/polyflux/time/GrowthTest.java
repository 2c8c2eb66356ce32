package io.polyflux.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.polyflux.api.HyperbolicSystem;
import io.polyflux.api.Setup;
import io.polyflux.api.Simulation;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Uniform states, so that each cell solves an ordinary differential equation. */
class GrowthTest {
    private record Reactions(BiConsumer<double[], double[]> rates) implements HyperbolicSystem {
        @Override
        public String name() {
            return "reactions";
        }

        @Override
        public List<String> variables() {
            return List.of("a", "b", "c");
        }

        @Override
        public void flux(double[] q, double nx, double ny, double[] flux) {
            for (int v = 0; v < flux.length; v++) {
                flux[v] = nx * q[v];
            }
        }

        @Override
        public double fastestWave(double[] q, double nx, double ny) {
            return nx;
        }

        @Override
        public void source(double[] q, double time, double[] source) {
            rates.accept(q, source);
        }
    }

    private static Setup square() {
        return new Setup()
                .rectangle(0, 1, 0, 1, 4, 4)
                .periodic("left", "right")
                .periodic("bottom", "top")
                .threads(1);
    }

    private static Setup reactions(BiConsumer<double[], double[]> rates) {
        return square().system(new Reactions(rates)).set("initial.a", 1);
    }

    private static double after(Setup setup, String variable) {
        try (Simulation run = setup.start()) {
            run.advanceTo(0.1);
            return run.values(variable)[0];
        }
    }

    private static long stepsOf(Setup setup) {
        try (Simulation run = setup.start()) {
            run.advanceTo(1);
            return run.steps();
        }
    }

    /** Second order errs by a third of the square of 0.027 in each of the ten factors of e. */
    @ParameterizedTest
    @CsvSource({
        "first-order, hancock, 1",
        "muscl, hancock, 1",
        "muscl, hancock, 0",
        "muscl, ssprk2, 1",
        "weno, ader, 1",
        "weno, ssprk3, 1",
        "cweno, ssprk54, 1",
        "cweno, rk5, 0",
        "dg, ssprk3, 1",
        "dg, ader, 1"
    })
    void growthFollowsTheExponential(String method, String stepper, double speed) {
        Setup setup = square().system("advection")
                .set("equations.u", speed)
                .set("equations.reaction", -100)
                .set("initial.q", 1)
                .set("scheme.method", method)
                .set("scheme.stepper", stepper);
        assertThat(after(setup, "q")).isCloseTo(Math.exp(10), withinPercentage(0.25));
    }

    @ParameterizedTest
    @ValueSource(strings = {"muscl", "weno", "dg"})
    void growthIsFoundWhereverItHides(String method) {
        Setup mutual = reactions((q, s) -> {
            s[0] = -50 * q[0] + 100 * q[1];
            s[1] = -50 * q[1] + 100 * q[2];
            s[2] = -50 * q[2] + 100 * q[0];
        });
        assertThat(after(mutual.set("scheme.method", method), "c")).isCloseTo(Math.exp(5) / 3, withinPercentage(0.25));

        Setup spiral = reactions((q, s) -> {
            s[0] = 10 * q[0] - 60 * q[1];
            s[1] = 10 * q[1] + 60 * q[0];
        });
        assertThat(after(spiral.set("scheme.method", method), "a"))
                .isCloseTo(Math.E * Math.cos(6), withinPercentage(0.25));

        Setup besideDecay = reactions((q, s) -> {
            s[0] = 20 * q[0];
            s[1] = 1e9 * (q[0] - q[1]);
        });
        assertThat(after(besideDecay.set("scheme.method", method), "b")).isCloseTo(Math.exp(2), withinPercentage(0.5));

        Setup saturating = reactions((q, s) -> s[0] = 100 * q[0] * (1 - q[0] / 1e4));
        assertThat(after(saturating.set("scheme.method", method), "a"))
                .isCloseTo(1e4 / (1 + 9999 * Math.exp(-10)), withinPercentage(3));
    }

    @Test
    void whatOnlyDecaysOrTurnsLeavesTheStepAlone() {
        long plain = stepsOf(reactions((q, s) -> {}));
        List<BiConsumer<double[], double[]>> stiff = List.of(
                (q, s) -> s[1] = 1e8 * (3 * q[0] - q[1]),
                (q, s) -> {
                    s[0] = 1e7 * (5 * q[1] - q[0] * q[0]);
                    s[1] = -s[0] / 3;
                },
                (q, s) -> {
                    s[0] = -1e4 * q[1];
                    s[1] = 1e4 * q[0];
                },
                (q, s) -> s[1] = Math.sqrt(Math.abs(q[1])));
        for (BiConsumer<double[], double[]> rates : stiff) {
            assertThat(stepsOf(reactions(rates))).isEqualTo(plain);
        }
    }
}
