package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Outflow feeds no growth in a gas or a model system, and costs no order where all waves leave. */
class OutflowTest {
    private static final String GAS = "equations.system=euler";
    private static final String RAGGED = "mesh={file=" + FaultCase.file("ragged.off") + "}";

    /** The ripple differs from side to side, so it could drive a draught. */
    @ParameterizedTest
    @CsvSource({"muscl, 0", "muscl, 0.5", "muscl, 2", "first-order, 0", "first-order, 0.5"})
    void aRippleInAGasStaysSmall(String method, double speed) {
        try (FaultCase box = FaultCase.of(
                "open-box",
                GAS,
                "scheme.method=" + method,
                "initial={density=1, pressure='1 + 1e-4 * sin((x + y) / 20)', u=" + speed + "}")) {
            box.afterSteps(20_000);
            assertThat(box.largest("pressure", 1)).isLessThan(2e-4);
            assertThat(box.largest("u", speed)).isLessThan(2e-4);
        }
    }

    @Test
    void soundInAStreamStaysSmall() {
        try (FaultCase box = FaultCase.of(
                "open-box",
                "equations={system='linearised-euler', u=0.5}",
                "initial={density=0, pressure='" + FaultCase.HUMP + "'}")) {
            assertThat(box.afterSteps(10_000).largest("pressure", 0)).isLessThan(0.1);
        }
    }

    /** Cells at an inlet see only their mean velocity, so the yardstick is first order with the inflow given. */
    @ParameterizedTest
    @ValueSource(strings = {"first-order", "muscl"})
    void aTurningFlowCarriesInWhatWasThereAtFirst(String method) {
        double[] strays = new double[2];
        for (int k = 0; k < strays.length; k++) {
            try (FaultCase box = FaultCase.of(
                    "open-box",
                    RAGGED,
                    "scheme.method=" + (k == 0 ? "first-order" : method),
                    "equations={system='advection', u='1.3 - y / 50', v='x / 50 - 1'}",
                    "initial.q=1",
                    "boundary.default=" + (k == 0 ? "{type='state', q=1}" : "{type='outflow'}"))) {
                strays[k] = box.afterSteps(4000).largest("q", 1);
            }
        }
        assertThat(strays[1]).isLessThan(2 * strays[0]);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.01, 10})
    void wavesOfAnyStrengthSlideAlongOpenSidesAsAlongWalls(double pressure) {
        double[] errors = new double[2];
        for (int k = 0; k < errors.length; k++) {
            try (FaultCase tube = FaultCase.of(
                    "open-box",
                    GAS,
                    "mesh.rectangle={x=[0, 1], y=[0, 0.04], cells=[50, 2], shape='quads'}",
                    "boundary={left.type='outflow', right.type='outflow', default.type='"
                            + (k == 0 ? "wall" : "outflow") + "'}",
                    "initial={density=1, u=0.5, pressure='if(x < 0.5, " + pressure + ", 1)'}",
                    "exact.riemann={x=0.5}")) {
                errors[k] = tube.until(0.1).error("density");
            }
        }
        assertThat(errors[1]).isCloseTo(errors[0], withinPercentage(1e-3));
    }

    /** The error is the one measured with the exact state at the outlet. */
    @Test
    void dgKeepsItsOrderAtTheExitOfASupersonicVortex() {
        try (FaultCase vortex = FaultCase.of("annulus", "scheme={method='dg', order=4}")) {
            assertThat(vortex.until(1.5).error("density")).isCloseTo(4.348e-7, withinPercentage(1));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{limiter='none'}",
                "{limiter='venkatakrishnan'}",
                "{limiter='barth-jespersen'}",
                "{limiter='mc'}",
                "{method='weno', order=3}",
                "{method='cweno', order=4}",
                "{method='dg', order=3}",
                "{method='dg', order=3, stepper='ader'}",
                "{method='dg', order=3, flux='rusanov'}"
            })
    void aSupercriticalExitIsAsGoodAsAnExactOne(String scheme) {
        String state = "depth='h', u='8 / h'";
        double[] errors = new double[2];
        for (int k = 0; k < errors.length; k++) {
            try (FaultCase chute = FaultCase.of(
                    "open-box",
                    "mesh.rectangle={x=[0, 10], y=[0, 3], cells=[20, 6]}",
                    "define.h='1 - 0.2 * sin(x / 8)'",
                    "equations={system='shallow-water', bed='-h - 32 / (9.81 * h^2)'}",
                    "scheme=" + scheme,
                    "initial={" + state + "}",
                    "boundary.left={type='state', " + state + "}",
                    "boundary.right=" + (k == 0 ? "{type='state', " + state + "}" : "{type='outflow'}"),
                    "boundary.default.type=wall",
                    "exact.depth='h'")) {
                errors[k] = chute.until(0.5).error("depth");
            }
        }
        assertThat(errors[1]).isLessThan(1.2 * errors[0]);
    }
}
