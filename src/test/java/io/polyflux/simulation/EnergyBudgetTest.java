package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.AIR;
import static io.polyflux.simulation.Problems.GRAVITY;
import static io.polyflux.simulation.Problems.ZERO;
import static io.polyflux.simulation.Problems.jump;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.polyflux.field.Field;
import io.polyflux.field.Forcing;
import io.polyflux.field.Series;
import io.polyflux.flux.Boundary;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.Equations;
import io.polyflux.physics.GivenState;
import io.polyflux.physics.Source;
import io.polyflux.physics.StateField;
import io.polyflux.physics.Wall;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.physics.water.Surroundings;
import io.polyflux.physics.water.Wind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The lines of the energy budget against exact solutions, mostly in a channel 10 long and 1 wide. */
class EnergyBudgetTest {
    private static final Mesh CHANNEL = TestMeshes.QUADS.box(10, 1, 100, 1);

    private static EnergyBudget budget(Problem problem, double end) {
        try (Simulation simulation = new Simulation(problem, Schemes.DEFAULT, 1)) {
            simulation.advanceTo(end);
            return simulation.watch().orElseThrow().budget();
        }
    }

    private static Problem heldAtBothEnds(Equations equations, StateField state) {
        Map<String, int[]> sides = CHANNEL.boundaries();
        return new Problem(
                CHANNEL,
                equations,
                state,
                List.of(
                        new Boundary("ends", sides.get("left"), new GivenState(state)),
                        new Boundary("ends", sides.get("right"), new GivenState(state)),
                        new Boundary(sides.get("top"), new Wall()),
                        new Boundary(sides.get("bottom"), new Wall())));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -4000, 4000})
    void aReservoirHoldsWhatItWouldLoseInSpreadingOut(double datum) {
        ShallowWater water = Problems.water(CHANNEL, Field.constant(datum));
        Problem dam = Problems.walled(CHANNEL, water, water.stateFromDepth(jump(5, 2, 0), ZERO, ZERO));
        // Its 10 units of water sink from a mean height of 1 to one of 1/2.
        assertThat(budget(dam, 0).initial()).isCloseTo(10 * GRAVITY / 2, withinPercentage(1e-8));
    }

    @Test
    void aHydraulicJumpTakesItsHeadLoss() {
        double after = (Math.sqrt(1 + 8 * 9) - 1) / 2;
        double discharge = 3 * Math.sqrt(GRAVITY);
        ShallowWater water = Problems.water(CHANNEL, ZERO);
        StateField state = water.stateFromDepth(jump(5, 1, after), jump(5, discharge, discharge / after), ZERO);
        EnergyBudget budget = budget(heldAtBothEnds(water, state), 20);
        double loss = 20 * GRAVITY * discharge * Math.pow(after - 1, 3) / (4 * after);
        assertThat(budget.boundaries().get("ends")).isCloseTo(loss, withinPercentage(1));
        assertThat(budget.dissipated()).isCloseTo(loss, withinPercentage(1));
    }

    @Test
    void aShockTakesItsEntropyTimesTheTemperatureOfRest() {
        // At Mach 2 the density rises by 8/3, and the pressure by 4.5.
        double speed = 2 * Math.sqrt(1.4);
        StateField state = AIR.state(jump(5, 1, 8.0 / 3), jump(5, speed, speed * 3 / 8), ZERO, jump(5, 1, 4.5));
        double temperature = (1 + 4.5 + 0.4 * speed * speed / 2 * (1 + 3.0 / 8)) / (1 + 8.0 / 3);
        double entropy = (Math.log(4.5) - 1.4 * Math.log(8.0 / 3)) / 0.4;
        assertThat(budget(heldAtBothEnds(AIR, state), 40).dissipated())
                .isCloseTo(40 * speed * temperature * entropy, withinPercentage(1));
    }

    @Test
    void aSoundWaveHoldsItsAcousticEnergy() {
        Field wave = (cell, x, y, t) -> 1e-4 * Math.cos(Math.PI * x / 10);
        StateField state = AIR.state(
                (cell, x, y, t) -> 1 + wave.at(cell, x, y, t) / 1.4,
                ZERO,
                ZERO,
                (cell, x, y, t) -> 1 + wave.at(cell, x, y, t));
        assertThat(budget(Problems.walled(CHANNEL, AIR, state), 0).initial())
                .isCloseTo(10 * 1e-8 / (4 * 1.4), withinPercentage(0.1));
    }

    @Test
    void rainBringsTheEnergyOfTheLayerThatItLeaves() {
        int[] cells = IntStream.range(0, CHANNEL.cellCount()).toArray();
        Source rain = new Source(Source.Kind.RAIN, "", Forcing.uniform(Series.constant(0.01)), cells, Map.of());
        ShallowWater water = Problems.water(CHANNEL, ZERO).in(Surroundings.NONE.withSources(List.of(rain)));
        EnergyBudget budget =
                budget(Problems.walled(CHANNEL, water, water.stateFromDepth(Field.constant(1), ZERO, ZERO)), 10);
        assertThat(budget.present()).isCloseTo(10 * GRAVITY * 0.1 * 0.1 / 2, withinPercentage(1e-8));
        assertThat(budget.sources()).isCloseTo(budget.present(), withinPercentage(0.5));
    }

    @Test
    void theWindsWorkIsTheMotionOfAnEndlessSea() {
        Mesh sea = TestMeshes.QUADS.torus(10, 4);
        Wind wind = new Wind(Forcing.steady(Field.constant(3e-4)), Forcing.steady(Field.constant(4e-4)), false, 1, 0.1);
        ShallowWater water = Problems.water(sea, ZERO)
                .in(new Surroundings(Optional.empty(), Optional.empty(), Optional.of(wind), List.of()));
        Problem problem = new Problem(sea, water, water.stateFromDepth(Field.constant(2), ZERO, ZERO), List.of());
        assertThat(budget(problem, 100).wind()).isCloseTo(100 * 0.05 * 0.05 / (2 * 2), withinPercentage(1e-6));
    }
}
