package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.polyflux.error.InputException;
import io.polyflux.kernel.Kernels;
import io.polyflux.simulation.Budget;
import io.polyflux.simulation.Problems;
import io.polyflux.simulation.Simulation;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Rain, infiltration and inflows, in a channel of 80 square metres. */
class SourcesTest {
    static final String METHODS = "io.polyflux.casefile.SourcesTest#methods";
    static final String BEACH = "equations.bed='0.1 * x + 0.3 * sin(x) * cos(y)'";

    @TempDir
    Path folder;

    /** Each method, and between them each stepper. */
    static List<List<String>> methods() {
        return List.of(
                List.of("scheme.method=first-order"),
                List.of("scheme.method=muscl"),
                List.of("scheme.method=muscl", "scheme.stepper=ssprk2"),
                List.of("scheme.method=dg", "scheme.order=2"),
                List.of("scheme.method=dg"),
                List.of("scheme.method=weno"),
                List.of("scheme.method=cweno", "scheme.stepper=ssprk54"),
                List.of("scheme.method=cweno", "scheme.stepper=rk5"));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void sourcesThatComeToZeroLeaveALakeAndItsShoreAtRest(List<String> method) {
        try (ChannelCase lake = ChannelCase.of(
                folder,
                1,
                method,
                BEACH,
                "initial.surface=1",
                "equations.manning=0.03",
                "equations.coriolis=0.01",
                "equations.rain='0 * x * t'",
                "equations.infiltration='0 * t'",
                "equations.wind.u=0",
                "inflow=[{discharge=0, x=10, y=2, radius=3}]")) {
            double[] depth = Problems.values(lake.simulation(), "depth");
            assertThat(Problems.least(depth)).isZero();
            lake.until(10);
            assertThat(Problems.largest(Problems.values(lake.simulation(), "velocity")))
                    .isLessThan(1e-12);
            assertThat(Problems.values(lake.simulation(), "depth")).containsExactly(depth, within(1e-13));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void infiltrationTakesMomentumAlongAndNoMoreThanIsThere(List<String> method) {
        try (ChannelCase stream = ChannelCase.of(
                folder,
                1,
                method,
                "mesh.periodic=[['left', 'right']]",
                "initial={depth=0.1, u=0.5}",
                "equations.infiltration=0.01")) {
            assertThat(stream.until(9).largestError("depth", 0.01)).isLessThan(1e-13);
            assertThat(stream.largestError("u", 0.5)).isLessThan(1e-10);
            IntStream.range(0, 10).forEach(step -> stream.simulation().step(1000));
            assertThat(stream.largestError("depth", 0)).isZero();
            assertThat(stream.simulation().budget().infiltration()).isCloseTo(-8, within(1e-12));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void inflowsOntoDryGroundDeliverExactlyTheirVolumes(List<String> method) {
        Path spike = SampleCases.write(folder.resolve("spike.csv"), "0,0\n1,0\n1.001,500\n1.002,0\n");
        try (ChannelCase flood = ChannelCase.of(
                folder, 1, method, BEACH, "initial.depth=0", "equations.manning=0.03", """
                inflow=[{name='speck', discharge={file='%s'}, x=5.3, y=1.1, radius=1e-3}, \
                {name='corner', discharge='0.1 * t^2', x=-1, y=-1, radius=3}, \
                {name='point', discharge='if(t < 0.7, 1, 0)', x=9, y=2, radius=0}, \
                {name='yard', discharge=0.25, polygon=[[15, 1], [30, 1], [15, 3]]}]""".formatted(spike))) {
            Budget budget = flood.until(3).simulation().budget();
            assertThat(budget.inflows().values().stream().mapToDouble(v -> v).toArray())
                    .containsExactly(new double[] {0.5, 0.9, 0.7, 0.75}, within(1e-12));
            assertThat(budget.present()).isCloseTo(2.85, within(1e-12));
        }
    }

    @Test
    void anInflowBesideACurvedWallDeliversExactlyItsVolume() {
        try (ChannelCase pier = ChannelCase.of(
                folder,
                "mesh={file='" + Path.of("meshes/cylinder.msh").toAbsolutePath() + "'}",
                "scheme={method='dg', order=2}",
                "initial.depth=1",
                "inflow=[{name='drain', discharge=0.1, x=0.5, y=0, radius=0.1}]")) {
            assertThat(pier.until(0.01).simulation().budget().inflows().get("drain"))
                    .isCloseTo(1e-3, within(1e-15));
        }
    }

    @Test
    void anInflowIsSharedByTheAreaThatEachCellHasOfIt() {
        try (ChannelCase flood = ChannelCase.of(
                folder,
                "mesh.rectangle.shape=quads",
                "initial.depth=0",
                "inflow=[{discharge=1, polygon=[[4.75, -9], [5.75, -9], [5.75, 1], [4.75, 1]]}]")) {
            flood.simulation().step(1e-3);
            assertThat(flood.at("depth", 4.5, 1)).isCloseTo(0.25e-3 / 2, withinPercentage(1e-9));
            assertThat(flood.at("depth", 5.5, 1)).isCloseTo(0.75e-3 / 2, withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aPumpEmptiesAPondAndThenGetsNothing(List<String> method) {
        try (ChannelCase pond = ChannelCase.of(
                folder,
                1,
                method,
                "initial.depth=0.05",
                "inflow=[{name='pump', discharge=-2, x=10, y=2, radius=11}]")) {
            IntStream.range(0, 25).forEach(step -> pond.simulation().step(1000));
            Budget budget = pond.simulation().budget();
            assertThat(budget.inflows().get("pump")).isCloseTo(-4, within(1e-12));
            assertThat(pond.largestError("depth", 0)).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1e-3                        | 0.8
            "if(t < 3.3, 1e-3, 0)"      | 0.264
            "1e-4 * x"                  | 0.8
            "1e-5 * x * t"              | 0.4
            {file=FILE}                 | 0.4
            """)
    void rainMayBeASeriesAFieldOrBoth(String rain, double volume) {
        Path file = SampleCases.write(folder.resolve("rain.csv"), "0,0\n10,1e-3\n");
        String given = rain.replace("FILE", "'" + file + "'");
        try (ChannelCase wet = ChannelCase.of(folder, "initial.depth=0", "equations.rain=" + given)) {
            assertThat(wet.until(10).simulation().budget().present()).isCloseTo(volume, within(1e-12));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theBudgetClosesWithEverySourceAndBoundaryOn(List<String> method) {
        try (ChannelCase flood = everything(method)) {
            Budget budget = flood.until(8).simulation().budget();
            assertThat(budget.boundaries().values())
                    .filteredOn(gain -> Math.abs(gain) > 1e-3)
                    .hasSize(4);
            assertThat(budget.rain()).isPositive();
            assertThat(budget.infiltration()).isNegative();
            assertThat(budget.inflows().get("2")).isNegative();
            assertThat(Math.abs(budget.residual())).isLessThan(1e-13 * budget.present());
            assertThat(flood.simulation().massError()).isLessThan(1e-13);
        }
    }

    @Test
    void neitherThreadsNorKernelsChangeABit() {
        List<String> fine = List.of("mesh.rectangle.cells=[80, 16]");
        try (ChannelCase one = everything(fine).until(0.2);
                Simulation other =
                        new Simulation(one.setup().problem(), one.setup().numerics(), 3, Kernels.SCALAR)) {
            other.advanceTo(0.2);
            assertThat(other.budget()).isEqualTo(one.simulation().budget());
            assertThat(Problems.values(other, "discharge")).isEqualTo(Problems.values(one.simulation(), "discharge"));
        }
    }

    private ChannelCase everything(List<String> common) {
        return ChannelCase.of(
                folder,
                1,
                common,
                BEACH,
                "initial.surface=1",
                "equations.manning=0.03",
                "equations.coriolis=0.01",
                "equations.rain='1e-3 * (1 + sin(x - t))'",
                "equations.infiltration='1e-4 * x'",
                "equations.wind={u='10 * sin(t + y)', v=5}",
                "inflow=[{discharge='t / 9', x=15, y=2, radius=1}, {discharge=-1, x=10, y=2, radius=2}]",
                "boundary.left={type='level', surface='1 + 0.1 * sin(t)'}",
                "boundary.right={type='discharge', discharge=0.4}",
                "boundary.top={type='normal-depth', slope=1e-5}",
                "boundary.default={type='open-sea', still_level=1}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            equations.rain=-1e-5                         | equations.rain: must be a finite number, 0 or more
            equations.infiltration='1 - t'               | equations.infiltration: must be a finite number, 0 or more
            equations.darcy_weisbach=0.1                 | give manning or darcy_weisbach, not both
            equations.coriolis='t'                       | cannot depend on t
            equations.wind={u=1, stress_y=1}             | or the stress, not both
            equations.wind={speed=1}                     | equations.wind.speed: unknown key
            inflow=[{discharge=1, x=30, y=2, radius=1}]  | it spans x = 29.0 to 31.0, y = 1.0 to 3.0, and the mesh x = 0.0
            inflow=[{discharge=1, x=3, y=2}]             | needs radius or polygon
            inflow=[{x=3, y=2, radius=1}]                | needs discharge
            inflow=[{discharge='x', x=3, y=2, radius=1}] | not on x or y
            inflow=[{name='2'}, {}]                      | another inflow is already named "2"
            """)
    void mistakesAreNamed(String override, String message) {
        assertThatThrownBy(() -> ChannelCase.of(folder, "initial.depth=1", "equations.manning=0.03", override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
