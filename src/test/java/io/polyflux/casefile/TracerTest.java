package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.error.InputException;
import io.polyflux.simulation.Problems;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TracerTest {
    private static final String DAM = "initial.surface='if(x < 5, 2.2, 0.7)'";
    private static final String PATCHES = "initial.tracer='if(sin(x) * sin(2 * y) > 0, 3, 2)'";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(SourcesTest.METHODS)
    void aUniformTracerStaysUniformThroughWettingAndDrying(List<String> method) {
        try (ChannelCase flood = ChannelCase.of(
                folder,
                1,
                method,
                SourcesTest.BEACH,
                DAM,
                "initial.tracer=0.3",
                "equations.manning=0.02",
                "equations.rain='if(x > 15 and t < 2, 0.01, 0)'",
                "equations.rain_tracer=0.3",
                "equations.infiltration=0.002",
                "inflow=[{discharge='sin(t)', x=12, y=2, radius=1, tracer=0.3}]",
                "boundary.left={type='level', surface='1 + sin(t)', tracer=0.3}",
                "boundary.right={type='state', depth=0.1, tracer=0.3}")) {
            assertStaysBetween(flood, 8, 0.3, 0.3);
        }
    }

    @ParameterizedTest
    @MethodSource(SourcesTest.METHODS)
    void patchesInADamBreakKeepTheirAmountAndTheirBounds(List<String> method) {
        try (ChannelCase flood =
                ChannelCase.of(folder, 1, method, "mesh.rectangle.cells=[30, 6]", SourcesTest.BEACH, DAM, PATCHES)) {
            double before = amount(flood);
            assertStaysBetween(flood, 4, 2, 3);
            assertThat(amount(flood) / before).isCloseTo(1, within(1e-8));
        }
    }

    @ParameterizedTest
    @MethodSource(SourcesTest.METHODS)
    void stillWaterMixesNothing(List<String> method) {
        try (ChannelCase lake = ChannelCase.of(folder, 1, method, SourcesTest.BEACH, "initial.surface=1", PATCHES)) {
            double[] before = Problems.values(lake.simulation(), "tracer");
            assertThat(Problems.values(lake.until(5).simulation(), "tracer")).containsExactly(before, within(1e-12));
        }
    }

    @Test
    void eachSourceBringsItsOwnConcentration() {
        try (ChannelCase lake = ChannelCase.of(
                folder,
                "initial={depth=1, tracer=0}",
                "equations.rain=1e-3",
                "equations.rain_tracer='t'",
                "inflow=[{discharge=0.5, x=12, y=2, radius=1, tracer=10}]",
                "boundary.left={type='discharge', discharge=2, tracer=7}")) {
            assertThat(amount(lake.until(4))).isCloseTo(0.08 * 8 + 2 * 10 + 8 * 7, within(1e-11));
        }
    }

    @Test
    void theFlowDoesNotFeelIt() {
        List<String> flood = List.of(SourcesTest.BEACH, DAM, "equations.manning=0.03", "equations.coriolis=0.1");
        try (ChannelCase clean = ChannelCase.of(folder, 1, flood).until(3);
                ChannelCase dyed = ChannelCase.of(folder, 1, flood, PATCHES).until(3)) {
            assertThat(Problems.values(dyed.simulation(), "discharge"))
                    .isEqualTo(Problems.values(clean.simulation(), "discharge"));
        }
    }

    @ParameterizedTest
    @CsvSource({"muscl, 1.8", "cweno, 2.7"})
    void aSmoothFrontIsCarriedAtTheMethodsOrder(String method, double order) {
        double[] errors = new double[2];
        for (int k = 0; k < 2; k++) {
            try (ChannelCase river = ChannelCase.of(
                    folder,
                    "scheme.method=" + method,
                    "mesh.rectangle={x=[0, 20], y=[0, " + 2.0 / (1 << k) + "], cells=[" + (40 << k) + ", 4]}",
                    "define.front='tanh((x - 8 - t) / 2)'",
                    "initial={depth=1, u=1, tracer='front'}",
                    "boundary.left={type='state', depth=1, u=1, tracer='front'}",
                    "boundary.right={type='state', depth=1, u=1, tracer='front'}")) {
                errors[k] = river.until(3)
                        .simulation()
                        .error("tracer", (cell, x, y, t) -> Math.tanh((x - 8 - t) / 2))
                        .l1();
            }
        }
        assertThat(Math.log(errors[0] / errors[1]) / Math.log(2)).isGreaterThan(order);
    }

    @Test
    void aConcentrationWithoutATracerIsAMistake() {
        assertThatThrownBy(() -> ChannelCase.of(folder, "initial.depth=1", "equations.rain_tracer=1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("equations.rain_tracer: the case has no tracer; initial.tracer = 0 starts one");
    }

    private static void assertStaysBetween(ChannelCase run, double end, double least, double greatest) {
        while (run.simulation().time() < end) {
            run.simulation().step(end);
            double[] depth = Problems.values(run.simulation(), "depth");
            double[] tracer = Problems.values(run.simulation(), "tracer");
            DoubleSummaryStatistics wet = IntStream.range(0, depth.length)
                    .filter(cell -> depth[cell] > 1e-8)
                    .mapToDouble(cell -> tracer[cell])
                    .summaryStatistics();
            assertThat(wet.getMin()).isGreaterThan(least - 1e-10);
            assertThat(wet.getMax()).isLessThan(greatest + 1e-10);
        }
    }

    /** Leaves out the trifle in dry cells, which the output does not show. */
    private static double amount(ChannelCase run) {
        double[] depth = Problems.values(run.simulation(), "depth");
        double[] tracer = Problems.values(run.simulation(), "tracer");
        return IntStream.range(0, depth.length)
                .mapToDouble(cell -> run.mesh().area(cell) * depth[cell] * tracer[cell])
                .sum();
    }
}
