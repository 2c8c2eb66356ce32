package io.polyflux.casefile;

import static io.polyflux.casefile.ChannelCase.GRAVITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.polyflux.simulation.Problems;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Friction, the Coriolis force and the wind. */
class ForcesTest {
    @TempDir
    Path folder;

    /** A uniform stream without boundaries, in which the forces act alone. */
    private ChannelCase stream(List<String> method, String... overrides) {
        List<String> torus = List.of(
                "mesh.rectangle={x=[0, 20], y=[0, 20], cells=[4, 4]}",
                "mesh.periodic=[['left', 'right'], ['bottom', 'top']]",
                "boundary={}",
                "initial={depth=0.5, u=0.6, v=0.8}");
        return ChannelCase.of(
                folder, 1, Stream.concat(torus.stream(), method.stream()).toList(), overrides);
    }

    @ParameterizedTest
    @CsvSource({"muscl, hancock, 2", "muscl, ssprk2, 2", "weno, ssprk3, 3", "cweno, ssprk54, 4"})
    void mildFrictionKeepsTheOrderOfTheStepper(String method, String stepper, int order) {
        List<String> scheme = List.of("scheme.method=" + method, "scheme.stepper=" + stepper);
        double manning = 1 / (1 + 16 * GRAVITY * 0.06 * 0.06 / Math.pow(0.5, 4.0 / 3));
        double darcy = 1 / (1 + 16 * 0.3 / (8 * 0.5));
        assertThat(observedOrder(scheme, "equations.manning=0.06", manning)).isGreaterThan(order - 0.1);
        assertThat(observedOrder(scheme, "equations.darcy_weisbach=0.3", darcy)).isGreaterThan(order - 0.1);
    }

    private double observedOrder(List<String> scheme, String law, double speed) {
        double[] errors = new double[2];
        for (int k = 0; k < 2; k++) {
            try (ChannelCase stream = stream(scheme, law)) {
                for (int step = 1; step <= 64 << k; step++) {
                    stream.simulation().step(step * 0.25 / (1 << k));
                }
                errors[k] = stream.largestError("v", 0.8 * speed);
            }
        }
        return Math.log(errors[0] / errors[1]) / Math.log(2);
    }

    /** The steppers whose stages are all convex combinations; the others may leave a trace of backward flow. */
    @ParameterizedTest
    @CsvSource({"hancock", "ssprk2", "ssprk3"})
    void stiffFrictionNeitherReversesTheFlowNorShortensTheStep(String stepper) {
        try (ChannelCase film =
                stream(List.of("scheme.stepper=" + stepper), "initial.depth=1e-4", "equations.manning=0.1")) {
            assertThat(film.until(100).at("u", 1, 2)).isBetween(0.0, 1e-3);
            assertThat(film.simulation().steps()).isLessThan(10);
        }
    }

    @ParameterizedTest
    @MethodSource(SourcesTest.METHODS)
    void anInertialOscillationTurnsClockwiseAndNeverGrows(List<String> method) {
        try (ChannelCase sea = stream(method, "equations.coriolis=0.1")) {
            sea.until(Math.PI / 2 / 0.1);
            assertThat(sea.at("u", 1, 2)).isCloseTo(0.8, within(1e-3));
            assertThat(sea.at("v", 1, 2)).isCloseTo(-0.6, within(1e-3));
            sea.until(4 * Math.PI / 0.1);
            assertThat(Math.hypot(sea.at("u", 1, 2), sea.at("v", 1, 2))).isBetween(0.997, 1 + 1e-13);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {stress_x=2}                       | 0.02
            {stress_x=2, water_density=1025}   | 0.01951219512195122
            {stress_x=2, taper_depth=2}        | 0.005
            {stress_x="0.4 * t"}               | 0.02
            {stress_x="0.4 * t + 0 * x"}       | 0.02
            {u=-30, v="40 + 0 * y", drag=2e-3} | -0.03675
            """)
    void windGivesItsImpulse(String wind, double impulse) {
        for (String method : List.of("muscl", "weno")) {
            try (ChannelCase sea = stream(List.of("scheme.method=" + method), "equations.wind=" + wind)) {
                assertThat(sea.until(10).largestError("hu", 0.3 + impulse)).isLessThan(1e-13);
            }
        }
    }

    @Test
    void windPilesALakeUpUntilItsSlopeHoldsTheStress() {
        try (ChannelCase lake = ChannelCase.of(
                folder,
                "initial.depth=0.5",
                "equations.wind.stress_x='5 * sin(pi / 2 * min(1, t / 200))^2'",
                "mesh.rectangle.shape=quads")) {
            lake.until(220);
            double squares = Math.pow(lake.at("depth", 15.5, 1), 2) - Math.pow(lake.at("depth", 4.5, 1), 2);
            assertThat(GRAVITY * squares / 2 / 11).isCloseTo(5e-3, withinPercentage(1));
        }
    }

    @ParameterizedTest
    @MethodSource(SourcesTest.METHODS)
    void aGaleDoesNotBlowTheShoreAway(List<String> method) {
        try (ChannelCase lake =
                ChannelCase.of(folder, 1, method, SourcesTest.BEACH, "initial.surface=1", "equations.wind.u=30")) {
            lake.until(10);
            assertThat(Problems.largest(Problems.values(lake.simulation(), "velocity")))
                    .isBetween(1e-3, 0.5);
        }
    }
}
