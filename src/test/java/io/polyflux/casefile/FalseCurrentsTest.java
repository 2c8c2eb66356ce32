package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.simulation.Maxima;
import io.polyflux.simulation.Simulation;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Water that an unsafe scheme sets running, or holds back. All but the named settings are the defaults. */
class FalseCurrentsTest {

    /** A ripple of 1 mm on 1 m of water moves it at 3 mm/s. */
    @ParameterizedTest
    @ValueSource(strings = {"slivers-rough", "slivers-flat"})
    void aRippleAmongSliversStaysARipple(String name) {
        try (FaultCase lake = FaultCase.of(name)) {
            Maxima maxima = lake.simulation().trackMaxima(0.01);
            assertThat(fastestEver(lake.afterSteps(8000), maxima)).isLessThan(0.005);
            assertThat(lake.simulation().warnings()).isEmpty();
        }
    }

    /** The break itself runs at over 4 m/s. */
    @Test
    void aDamBreakInAClosedBasinSettles() {
        try (FaultCase basin = FaultCase.of("perpetual-jet")) {
            assertThat(fastestDeeperThan(0.01, basin.until(600))).isLessThan(0.1);
        }
    }

    @ParameterizedTest
    @CsvSource({"eddies, hllc, 19000", "eddies, roe, 19000", "weno-lake, hllc, 10000", "weno-lake, hll, 10000"})
    void aRoughLakeStaysAtRest(String name, String flux, int steps) {
        try (FaultCase lake = FaultCase.of(name, "scheme.flux=" + flux)) {
            assertThat(lake.afterSteps(steps).fastest()).isLessThan(1e-10);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hllc", "hll"})
    void aRippleUnderWenoDiesAwayBetweenLevelBoundaries(String flux) {
        try (FaultCase lake = FaultCase.of("weno-level", "scheme.flux=" + flux)) {
            assertThat(lake.afterSteps(2500).fastest()).isLessThan(1e-4);
            assertThat(lake.simulation().notes()).anyMatch(note -> note.contains("does not resolve"));
        }
    }

    @Test
    void banksDoNotDragARiver() {
        try (FaultCase river = FaultCase.of("bank-drag")) {
            assertThat(river.until(3000).largest("depth", 0)).isCloseTo(1.88, within(0.01));
        }
    }

    @Test
    void filmsDoNotDriveThePondsBelowThem() {
        try (FaultCase valley = FaultCase.of("valley-ponds")) {
            assertThat(fastestDeeperThan(0.5, valley.until(14400))).isLessThan(0.3);
        }
    }

    @Test
    void heavyRainDoesNotStirAPond() {
        try (FaultCase pond = FaultCase.of("rain-on-pond")) {
            assertThat(fastestDeeperThan(0.3, pond.until(1800))).isLessThan(0.003);
        }
    }

    @Test
    void aMovingShoreIsAtMostTwiceAsFastAsItShouldBe() {
        try (FaultCase bowl = FaultCase.of("shore")) {
            Maxima maxima = bowl.simulation().trackMaxima(0.01);
            assertThat(fastestEver(bowl.until(130), maxima)).isBetween(0.99, 2.0);
        }
    }

    /** The push is 0.01 m/s, or 3 m/s in the last. The sea has yet to lose it, and first order has 0.053 m/s round its capes. */
    @Tag("validation")
    @ParameterizedTest
    @CsvSource({
        "north-sea/case.toml, 0.05",
        "jetty-false-current/flat.toml, 0.003",
        "jetty-false-current/case.toml, 0.03"
    })
    void aPushOnARealCoastDiesAway(String name, double most) {
        Case setup =
                new CaseFile(Path.of(System.getProperty("polyflux.shared"), "faults/numerics", name), List.of()).read();
        try (FaultCase coast = new FaultCase(setup, new Simulation(setup.problem(), setup.numerics(), 1))) {
            while (!setup.schedule().isOver(coast.simulation())) {
                coast.simulation().step(setup.schedule().end());
            }
            assertThat(coast.fastest()).isLessThan(most);
            assertThat(coast.simulation().warnings()).isEmpty();
        }
    }

    private static double fastestEver(FaultCase run, Maxima maxima) {
        return cells(run).mapToDouble(maxima::speed).max().orElseThrow();
    }

    private static double fastestDeeperThan(double depth, FaultCase run) {
        Simulation simulation = run.simulation();
        return cells(run)
                .filter(cell -> simulation.valueAt("depth", cell) > depth)
                .mapToDouble(cell -> Math.hypot(simulation.valueAt("u", cell), simulation.valueAt("v", cell)))
                .max()
                .orElseThrow();
    }

    private static IntStream cells(FaultCase run) {
        return IntStream.range(0, run.simulation().mesh().cellCount());
    }
}
