package io.polyflux.simulation;

import static io.polyflux.simulation.Problems.enclosed;
import static io.polyflux.simulation.Problems.jump;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.api.HyperbolicSystem;
import io.polyflux.field.Field;
import io.polyflux.flux.Balance;
import io.polyflux.flux.Boundary;
import io.polyflux.flux.EntropyFix;
import io.polyflux.flux.FluxKind;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.Outflow;
import io.polyflux.physics.StateField;
import io.polyflux.physics.Wall;
import io.polyflux.physics.model.ModelEquations;
import io.polyflux.physics.systems.Burgers;
import io.polyflux.physics.systems.Cubic;
import io.polyflux.physics.systems.FormulaLaw;
import io.polyflux.physics.systems.ScalarLaw;
import io.polyflux.scheme.Limiter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whether the fluxes find the entropy solutions of scalar laws, for a jump at x = 1 in a channel of length 3. */
class ScalarFluxesTest {
    private static final ScalarLaw.Direction ALONG_X = new ScalarLaw.Direction(1, 0);

    static Stream<FluxKind> dissipative() {
        return Fluxes.suiting(new ModelEquations(new Cubic(ALONG_X), List.of()), Balance.HYDROSTATIC)
                .filter(flux -> flux != FluxKind.CENTRAL && flux != FluxKind.LAX_WENDROFF);
    }

    private static double error(HyperbolicSystem law, double left, Numerics numerics, int cells, Field exact) {
        ModelEquations system = new ModelEquations(law, List.of());
        Problem problem = enclosed(
                TestMeshes.QUADS.box(3, 10, cells, 1),
                system,
                system.state(List.of(jump(1, left, -left))),
                new Outflow());
        try (Simulation simulation = new Simulation(problem, numerics, 1)) {
            simulation.advanceTo(0.5);
            return simulation.error("q", exact).l1();
        }
    }

    /** A wrong weak solution would leave an error that does not fall with the cells' size. */
    private static void assertConverges(HyperbolicSystem law, double left, Numerics numerics, Field exact) {
        double fine = error(law, left, numerics, 320, exact);
        assertThat(fine).isLessThan(0.5 * error(law, left, numerics, 80, exact)).isLessThan(0.03);
    }

    /** From 1 to -1, the upper hull of q^3 is a chord to -1/2, of slope 3/4, and then the flux itself. */
    private static double shockAndFan(double s) {
        return s < 0.75 ? 1 : -Math.min(1, Math.sqrt(s / 3));
    }

    @ParameterizedTest
    @MethodSource("dissipative")
    void theCubicFluxGivesAShockAndAFanThatTouchesIt(FluxKind flux) {
        for (Numerics numerics :
                List.of(Fluxes.firstOrder(flux), Fluxes.muscl(flux).with(Limiter.MINMOD))) {
            assertConverges(new Cubic(ALONG_X), 1, numerics, (cell, x, y, t) -> shockAndFan((x - 1) / t));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void soDoesDgOnTriangles(int order) {
        ModelEquations system = new ModelEquations(new Cubic(ALONG_X), List.of());
        double[] errors = new double[2];
        for (int k = 0; k < errors.length; k++) {
            Mesh mesh = TestMeshes.TRIANGLES.box(3, 0.03, 100 << k, 1);
            StateField initial = system.state(List.of(jump(1, 1, -1)));
            List<Boundary> sides = mesh.boundaries().entrySet().stream()
                    .map(side -> new Boundary(
                            side.getValue(), side.getKey().matches("left|right") ? new Outflow() : new Wall()))
                    .toList();
            try (Simulation simulation = new Simulation(
                    new Problem(mesh, system, initial, sides),
                    Numerics.defaults(Method.DG, order).with(FluxKind.HLL),
                    1)) {
                simulation.advanceTo(0.5);
                errors[k] = simulation
                        .error("q", (cell, x, y, t) -> shockAndFan((x - 1) / t))
                        .l1();
            }
        }
        assertThat(errors[1]).isLessThan(0.7 * errors[0]);
    }

    /** Less q, the flux has two sonic points within the jump, and both states have the same flux and speed. */
    @ParameterizedTest
    @EnumSource(names = {"RUSANOV", "HLL", "GODUNOV", "OSHER", "ENGQUIST_OSHER", "FORCE"})
    void soDoesACubicWithSonicPoints(FluxKind flux) {
        FormulaLaw law = new FormulaLaw(q -> q * q * q - q, q -> 0);
        assertConverges(law, 1, Fluxes.firstOrder(flux), (cell, x, y, t) -> shockAndFan((x - 1) / t + 1));
    }

    @ParameterizedTest
    @EnumSource
    void burgersFanOpensOnlyWithAnEntropyFix(EntropyFix fix) {
        Numerics roe = Fluxes.firstOrder(FluxKind.ROE).with(Fluxes.fixedBy(fix));
        if (fix == EntropyFix.NONE) {
            assertThat(error(new Burgers(ALONG_X), -1, roe, 60, jump(1, -1, 1))).isCloseTo(0, within(1e-14));
        } else {
            assertConverges(new Burgers(ALONG_X), -1, roe, (cell, x, y, t) -> Math.max(-1, Math.min(1, (x - 1) / t)));
        }
    }
}
