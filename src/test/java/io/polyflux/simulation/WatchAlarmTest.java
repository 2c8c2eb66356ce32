package io.polyflux.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.casefile.Case;
import io.polyflux.casefile.CaseFile;
import io.polyflux.flux.Boundary;
import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.Equations;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.Outflow;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.scheme.Safeguards;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The watch on runs that are known to go wrong, once the method is left without its safeguards. */
class WatchAlarmTest {
    private static final Path CASES = Path.of("src/test/resources/faults");
    private static final String GAIN = "gaining energy that no boundary or source gave it";

    /** An outlet with nothing to stop it from feeding on itself. */
    private record CopiedInside() implements BoundaryCondition {
        @Override
        public void apply(FaceBatch batch, int[] vectors) {
            // The outside states are copies already.
        }

        @Override
        public boolean repeatsInside() {
            return true;
        }
    }

    private static Problem unguarded(Problem problem) {
        List<Boundary> boundaries = problem.boundaries().stream()
                .map(given -> given.condition() instanceof Outflow
                        ? new Boundary(given.name(), given.sides(), new CopiedInside())
                        : given)
                .toList();
        Equations equations =
                problem.equations() instanceof ShallowWater water ? water.neglectingShores() : problem.equations();
        return new Problem(problem.mesh(), equations, problem.initial(), boundaries);
    }

    /** Runs until the watch speaks, which it must, of one thing. */
    private static String firstWarning(Path file, String... settings) {
        Case setup = new CaseFile(file, List.of(settings)).read();
        try (Simulation simulation = new Simulation(unguarded(setup.problem()), setup.numerics(), Safeguards.OFF)) {
            Watch watch = simulation.watch().orElseThrow();
            while (!setup.schedule().isOver(simulation)
                    && (!watch.hasJustLooked() || watch.warnings().isEmpty())) {
                simulation.step(setup.schedule().end());
            }
            assertThat(watch.warnings()).hasSize(1);
            return watch.warnings().get(0);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "slivers-rough, hll",
        "slivers-flat, hll",
        "slivers-gas, hll",
        "perpetual-jet, hll",
        "weno-lake, hll",
        "weno-level, hll",
        "eddies, hllc",
        "eddies, roe"
    })
    void anInstabilityIsReportedWithAPlaceAndARemedy(String name, String flux) {
        assertThat(firstWarning(CASES.resolve(name + ".toml"), "scheme.flux=" + flux))
                .contains(GAIN, "try scheme.")
                .containsPattern("^at t = [0-9.]+, .* in element \\d+ at \\(");
    }

    /** Element 83 is the sliver in which the speed first grows. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "equations.bed=0;initial.surface=1.3+1e-3*sin(x/20)",
                "equations.bed=4000;initial.surface=4001.3+1e-3*sin(x/20)",
                "equations.bed=-4000;initial.surface=1e-3*sin(x/20)",
                "equations.gravity=1e-6",
                "equations.manning=0.03"
            })
    void neitherTheDatumNorDepthNorUnitsNorFrictionHideIt(String settings) {
        assertThat(firstWarning(CASES.resolve("slivers-flat.toml"), ("scheme.flux=hll;" + settings).split(";")))
                .contains(GAIN, "element 83 ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"first-order", "muscl", "cweno", "dg"})
    void anOutletThatFillsALakeIsNamed(String method) {
        assertThat(firstWarning(CASES.resolve("outflow-lake.toml"), "scheme.flux=hll", "scheme.method=" + method))
                .contains("boundary.default is meant to let the flow out", "in element ", "\"level\"");
    }

    @Test
    void anOutletThatRunsBackwardsIsNamedThoughMoreHasLeftThroughIt() {
        assertThat(firstWarning(CASES.resolve("outflow-river.toml"), "scheme.flux=hll"))
                .contains("boundary.right is meant to let the flow out", "\"normal-depth\"")
                .containsPattern("in element \\d+ at \\(19\\d");
    }

    /** In the jetty's first case the energy does not grow: what the method makes, friction takes. */
    @Tag("validation")
    @ParameterizedTest
    @ValueSource(strings = {"north-sea/case.toml", "jetty-false-current/case.toml", "jetty-false-current/flat.toml"})
    void aFalseCurrentOnARealCoastIsReported(String name) {
        Path file = Path.of(System.getProperty("polyflux.shared"), "faults/numerics", name);
        assertThat(firstWarning(file, "scheme.flux=hll")).contains(GAIN);
    }
}
