package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.AIR;
import static io.polyflux.simulation.Problems.eddyOverMound;
import static io.polyflux.simulation.Problems.eddySurface;
import static io.polyflux.simulation.Problems.enclosed;
import static io.polyflux.simulation.Problems.vortex;
import static io.polyflux.simulation.Problems.vortexDensity;
import static io.polyflux.simulation.Problems.vortexState;
import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.field.Field;
import io.polyflux.flux.FluxKind;
import io.polyflux.physics.GivenState;
import io.polyflux.scheme.Limiter;
import io.polyflux.time.StepperKind;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Observed orders against exact smooth solutions. */
class ConvergenceTest {

    private static double order(IntFunction<Problem> problem, Numerics numerics, String component, Field exact) {
        return Math.log(error(problem.apply(40), numerics, component, exact)
                        / error(problem.apply(80), numerics, component, exact))
                / Math.log(2);
    }

    private static double error(Problem problem, Numerics numerics, String component, Field exact) {
        try (Simulation simulation = new Simulation(problem, numerics, 2)) {
            simulation.advanceTo(1);
            return simulation.error(component, exact).l1();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theVortexIsSecondOrderByDefault(TestMeshes kind) {
        assertThat(order(n -> vortex(kind.torus(10, n), 10), Schemes.DEFAULT, "density", vortexDensity(10)))
                .isGreaterThan(1.8);
    }

    @ParameterizedTest
    @EnumSource
    void waterOverAMoundIsSecondOrderByDefault(TestMeshes kind) {
        assertThat(order(n -> eddyOverMound(kind.torus(10, n), 10), Schemes.DEFAULT, "surface", eddySurface(10)))
                .isGreaterThan(1.8);
    }

    @ParameterizedTest
    @EnumSource(names = {"HANCOCK", "SSPRK2", "SSPRK3"})
    void aVortexEntersThroughAGivenStateAtSecondOrder(StepperKind stepper) {
        IntFunction<Problem> window = n -> enclosed(
                TestMeshes.TRIANGLES.box(5.5, 5.5, n / 2, n / 2),
                AIR,
                vortexState(10),
                new GivenState(vortexState(10)));
        Numerics numerics = Schemes.muscl(FluxKind.HLLC, Limiter.VENKATAKRISHNAN, stepper);
        assertThat(order(window, numerics, "density", vortexDensity(10))).isGreaterThan(1.8);
    }

    @Test
    void firstOrderIsFirstOrder() {
        Numerics numerics = Numerics.defaults(Method.FIRST_ORDER);
        assertThat(order(n -> vortex(TestMeshes.TRIANGLES.torus(10, n), 10), numerics, "density", vortexDensity(10)))
                .isBetween(0.8, 1.2);
    }
}
