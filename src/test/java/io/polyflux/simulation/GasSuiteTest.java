package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.AIR;
import static io.polyflux.simulation.Problems.ZERO;
import static io.polyflux.simulation.Problems.jump;
import static io.polyflux.simulation.Problems.least;
import static io.polyflux.simulation.Problems.values;
import static io.polyflux.simulation.Problems.walled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.polyflux.field.Field;
import io.polyflux.flux.Boundary;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.Outflow;
import io.polyflux.physics.StateField;
import io.polyflux.physics.Wall;
import io.polyflux.scheme.Variables;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What every method must do for the Euler equations. The problems are those of Toro, Riemann Solvers, table 4.1. */
class GasSuiteTest {

    /** From the star state in Toro's table 4.3. */
    private static double sodDensity(int cell, double x, double y, double t) {
        double s = (x - 0.5) / t;
        double c = Math.sqrt(1.4);
        double uStar = 0.92745;
        if (s < 1.2 * uStar - c) {
            return s < -c ? 1 : Math.pow(5.0 / 6 - s / (6 * c), 5);
        }
        return s < uStar ? 0.42632 : s < uStar * 0.26557 / (0.26557 - 0.125) ? 0.26557 : 0.125;
    }

    @OnEveryMesh
    void sodIsSharp(Numerics numerics, TestMeshes kind) {
        Mesh mesh = kind.box(1, 0.02, 200, 4);
        StateField sod = AIR.state(jump(0.5, 1, 0.125), ZERO, ZERO, jump(0.5, 1, 0.1));
        try (Simulation simulation = new Simulation(walled(mesh, AIR, sod), numerics, 1)) {
            simulation.advanceTo(0.2);
            assertThat(simulation.error("density", GasSuiteTest::sodDensity).l1())
                    .isLessThan(numerics.order() == 1 ? 1.2e-2 : 4e-3);
            assertThat(simulation.massError()).isLessThan(1e-12);
            if (numerics.variables() == Variables.CHARACTERISTIC && numerics.order() > 1) {
                assertThat(overshoot(mesh, values(simulation, "density"))).isLessThan(0.01 * (1 - 0.125));
            }
        }
    }

    /** How far Sod's density passes the exact plateaus, which fall from left to right. */
    private static double overshoot(Mesh mesh, double[] density) {
        return IntStream.range(0, density.length)
                .mapToDouble(cell -> {
                    double x = mesh.originX() + mesh.centroidX(cell);
                    return Math.max(
                            density[cell] - sodDensity(cell, x - 0.05, 0, 0.2),
                            sodDensity(cell, x + 0.05, 0, 0.2) - density[cell]);
                })
                .max()
                .orElseThrow();
    }

    @OnEveryMesh
    void twoRarefactionsLeaveANearVacuum(Numerics numerics, TestMeshes kind) {
        StateField apart = AIR.state(Field.constant(1), jump(0.5, -2, 2), ZERO, Field.constant(0.4));
        assertThat(afterStayingPositive(numerics, kind, apart, 0.15, "pressure", 0.5))
                .isCloseTo(0.00189, within(0.02 * 0.4));
    }

    @OnEveryMesh
    void aStrongBlastReachesItsStarPressure(Numerics numerics, TestMeshes kind) {
        StateField blast = AIR.state(Field.constant(1), ZERO, ZERO, jump(0.5, 1000, 0.01));
        assertThat(afterStayingPositive(numerics, kind, blast, 0.012, "pressure", 0.6))
                .isCloseTo(460.894, withinPercentage(3));
    }

    @WithEveryScheme
    void aTrueVacuumStaysPositive(Numerics numerics) {
        StateField apart = AIR.state(Field.constant(1), jump(0.5, -20, 20), ZERO, Field.constant(0.4));
        assertThat(afterStayingPositive(numerics, TestMeshes.GRADED_MIXED, apart, 0.02, "density", 0.5))
                .isLessThan(0.01);
    }

    private static double afterStayingPositive(
            Numerics numerics, TestMeshes kind, StateField initial, double end, String component, double x) {
        Mesh mesh = kind.box(1, 0.03, 100, 3);
        Map<String, int[]> sides = mesh.boundaries();
        List<Boundary> boundaries = List.of(
                new Boundary(sides.get("left"), new Outflow()),
                new Boundary(sides.get("right"), new Outflow()),
                new Boundary(sides.get("bottom"), new Wall()),
                new Boundary(sides.get("top"), new Wall()));
        try (Simulation simulation = new Simulation(new Problem(mesh, AIR, initial, boundaries), numerics, 1)) {
            while (simulation.time() < end) {
                simulation.step(end);
                assertThat(least(values(simulation, "density"))).isPositive();
                assertThat(least(values(simulation, "pressure"))).isPositive();
            }
            assertThat(simulation.massError()).isLessThan(1e-12);
            return simulation.valueAt(component, mesh.cellAt(x, 0.015).orElseThrow());
        }
    }
}
