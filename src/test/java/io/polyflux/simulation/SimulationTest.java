package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.AIR;
import static io.polyflux.simulation.Problems.GRAVITY;
import static io.polyflux.simulation.Problems.ZERO;
import static io.polyflux.simulation.Problems.enclosed;
import static io.polyflux.simulation.Problems.integral;
import static io.polyflux.simulation.Problems.jump;
import static io.polyflux.simulation.Problems.largest;
import static io.polyflux.simulation.Problems.values;
import static io.polyflux.simulation.Problems.walled;
import static io.polyflux.simulation.Problems.water;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import io.polyflux.error.BreakdownException;
import io.polyflux.error.InputException;
import io.polyflux.field.Field;
import io.polyflux.flux.Boundary;
import io.polyflux.kernel.Kernels;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.GivenState;
import io.polyflux.physics.Outflow;
import io.polyflux.physics.StateField;
import io.polyflux.physics.Wall;
import io.polyflux.physics.water.ShallowWater;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulationTest {
    private final Mesh channel = TestMeshes.QUADS.box(10, 1, 50, 5);
    private final ShallowWater flat = water(channel, ZERO);

    private Simulation start(Problem problem) {
        return new Simulation(problem, Schemes.DEFAULT, 1);
    }

    private Problem fedFromTheLeft(ShallowWater water, StateField initial, StateField inflow) {
        Map<String, int[]> sides = channel.boundaries();
        List<Boundary> boundaries = List.of(
                new Boundary(sides.get("left"), new GivenState(inflow)),
                new Boundary(sides.get("right"), new Outflow()),
                new Boundary(sides.get("bottom"), new Wall()),
                new Boundary(sides.get("top"), new Wall()));
        return new Problem(channel, water, initial, boundaries);
    }

    @Test
    void theStepIsTheCflFractionOfTheStableOne() {
        try (Simulation still = start(walled(channel, flat, flat.stateFromDepth(Field.constant(2), ZERO, ZERO)))) {
            still.step(100);
            // On squares, waves along both axes share the cell.
            assertThat(still.time()).isCloseTo(0.9 * 0.2 / (2 * Math.sqrt(2 * GRAVITY)), within(1e-15));
        }
    }

    @Test
    void stepsLandExactlyOnTargets() {
        try (Simulation simulation = start(walled(channel, flat, flat.stateFromDepth(jump(5, 2, 1), ZERO, ZERO)))) {
            for (double target : new double[] {1e-9, 0.1, 0.1 + 0.2, 1.0 / 3, Math.nextUp(1.0 / 3)}) {
                simulation.advanceTo(target);
                assertThat(simulation.time()).isEqualTo(target);
            }
        }
    }

    @Test
    void aDryChannelWaitsForALateInflowAndReceivesItsVolume() {
        Field pulse = (cell, x, y, t) -> t > 50 && t < 51 ? 0.1 : 0;
        StateField dry = flat.stateFromDepth(ZERO, ZERO, ZERO);
        try (Simulation simulation =
                start(fedFromTheLeft(flat, dry, flat.stateFromDepth(pulse, Field.constant(3), ZERO)))) {
            simulation.advanceTo(51);
            assertThat(integral(channel, values(simulation, "depth"))).isCloseTo(0.3, withinPercentage(3));
            assertThat(simulation.massError()).isLessThan(1e-13);
        }
    }

    @Test
    void frictionSlowsAUniformStreamByManningsLaw() {
        Mesh torus = TestMeshes.TRIANGLES.torus(10, 16);
        ShallowWater rough = water(torus, ZERO).withManning(Field.constant(0.05));
        StateField stream = rough.stateFromDepth(Field.constant(0.5), Field.constant(3), Field.constant(4));
        try (Simulation simulation = start(walled(torus, rough, stream))) {
            simulation.advanceTo(30);
            double speed = 5 / (1 + 5 * 30 * GRAVITY * 0.05 * 0.05 / Math.pow(0.5, 4.0 / 3));
            assertThat(simulation.valueAt("u", 0)).isCloseTo(0.6 * speed, withinPercentage(1));
            assertThat(simulation.valueAt("v", 0)).isCloseTo(0.8 * speed, withinPercentage(1));
        }
    }

    @Test
    void aLakeGivenByItsDepthStartsAtRestToo() {
        ShallowWater beach = water(channel, (cell, x, y, t) -> 0.2 * x + 0.1 * y);
        Field depth = (cell, x, y, t) -> Math.max(0, 1 - 0.2 * x - 0.1 * y);
        try (Simulation simulation = start(walled(channel, beach, beach.stateFromDepth(depth, ZERO, ZERO)))) {
            simulation.advanceTo(5);
            assertThat(largest(values(simulation, "velocity"))).isLessThan(1e-12);
        }
    }

    @Test
    void errorsFollowTheirDefinitions() {
        Mesh two = TestMeshes.QUADS.box(2, 1, 2, 1);
        try (Simulation simulation = start(walled(two, flat, flat.stateFromDepth(Field.constant(1), ZERO, ZERO)))) {
            ErrorNorms error = simulation.error("depth", (cell, x, y, t) -> 1 + x);
            assertThat(error.l1()).isCloseTo(1, within(1e-14));
            assertThat(error.l2()).isCloseTo(Math.sqrt((0.25 + 2.25) / 2), within(1e-14));
            assertThat(error.linf()).isCloseTo(1.5, within(1e-14));
            assertThat(error.l2Pointwise()).isCloseTo(Math.sqrt(4.0 / 3), within(1e-14));
        }
    }

    @Test
    void aBreakdownNamesTheTimeAndTheCellAndKeepsTheLastGoodState() {
        Field runaway = (cell, x, y, t) -> t > 0.5 ? 1e200 : 1;
        StateField still = flat.stateFromDepth(Field.constant(1), ZERO, ZERO);
        try (Simulation simulation = start(fedFromTheLeft(flat, still, flat.stateFromDepth(runaway, ZERO, ZERO)))) {
            assertThatThrownBy(() -> simulation.advanceTo(1))
                    .isInstanceOf(BreakdownException.class)
                    .hasMessageContaining("at t = " + simulation.time())
                    .hasMessageContaining(" at (0.1, ");
            assertThat(simulation.time()).isCloseTo(0.5, within(0.02));
            assertThat(largest(values(simulation, "depth"))).isCloseTo(1, within(1e-12));
        }
    }

    @Test
    void aBoundaryEdgeWithoutAConditionIsRefused() {
        Problem open = new Problem(channel, flat, flat.stateFromDepth(ZERO, ZERO, ZERO), List.of());
        assertThatThrownBy(() -> start(open)).isInstanceOf(InputException.class).hasMessageContaining("no condition");
    }

    /** Scalar kernels, because vectors stay off the heap only once compiled; the benchmark measures those. */
    @ParameterizedTest
    @MethodSource("io.polyflux.simulation.Schemes#every")
    void aStepAllocatesNothingPerCellOrFace(Numerics numerics) {
        Mesh mesh = TestMeshes.GRADED_MIXED.box(10, 10, 60, 60);
        Problem problem = enclosed(mesh, AIR, AIR.state(jump(5, 2, 1), ZERO, ZERO, jump(5, 2, 1)), new Wall());
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Simulation simulation = new Simulation(problem, numerics, 1, Kernels.SCALAR)) {
            simulation.advanceTo(0.05);
            long before = threads.getCurrentThreadAllocatedBytes();
            simulation.step(1);
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(mesh.cellCount() / 2);
        }
    }
}
