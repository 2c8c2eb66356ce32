package io.polyflux.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.basis.CellRule;
import io.polyflux.field.Field;
import io.polyflux.flux.Boundaries;
import io.polyflux.flux.FaceScheme;
import io.polyflux.flux.FluxKind;
import io.polyflux.flux.FluxOptions;
import io.polyflux.kernel.Kernels;
import io.polyflux.mesh.Mesh;
import io.polyflux.parallel.Workers;
import io.polyflux.physics.model.ModelEquations;
import io.polyflux.physics.systems.Advection;
import io.polyflux.physics.systems.Burgers;
import io.polyflux.physics.systems.ScalarLaw;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.Limiter;
import io.polyflux.scheme.PatchRates;
import io.polyflux.scheme.Safeguards;
import io.polyflux.scheme.Scheme;
import io.polyflux.scheme.Stage;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The cell entropy inequality of Jiang and Shu (1994): with a monotone flux and exact integrals, the semi-discrete L2
 * norm of unlimited DG never grows. The rules are exact for advection at every order, and for Burgers at order 2.
 */
class GalerkinEnergyTest {
    private static final List<FluxKind> MONOTONE = List.of(FluxKind.RUSANOV, FluxKind.GODUNOV, FluxKind.ENGQUIST_OSHER);
    private static final ModelEquations ADVECTION =
            Advection.equations(Field.constant(0.8), Field.constant(-0.5), Field.constant(0));
    private static final ModelEquations BURGERS =
            new ModelEquations(new Burgers(new ScalarLaw.Direction(1, 0.6)), List.of());

    private final Random random = new Random(3);

    @ParameterizedTest
    @EnumSource
    void advectionLosesEnergyOnlyThroughTheViscosityOfItsFlux(TestMeshes kind) {
        Mesh mesh = kind.torus(1, 4);
        for (int order = 2; order <= 5; order++) {
            assertThat(growth(mesh, ADVECTION, order, FluxKind.CENTRAL, 1)).isCloseTo(0, within(1e-11));
            assertNeverGrows(mesh, ADVECTION, order, MONOTONE.get(order % MONOTONE.size()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void burgersNeverGainsEnergy(TestMeshes kind) {
        MONOTONE.forEach(flux -> assertNeverGrows(kind.torus(1, 4), BURGERS, 2, flux));
    }

    /** With faint jumps there is next to no viscosity to hide an error of the integrals. */
    private void assertNeverGrows(Mesh mesh, ModelEquations system, int order, FluxKind flux) {
        for (double roughness : new double[] {1, 1e-2, 1e-4}) {
            assertThat(growth(mesh, system, order, flux, roughness))
                    .as("%s at order %d", flux, order)
                    .isNegative();
        }
    }

    /** The integral of q dq/dt, for a constant with random modes of some size added. */
    private double growth(Mesh mesh, ModelEquations system, int order, FluxKind flux, double roughness) {
        Numerics numerics = Numerics.defaults(Method.DG, order).with(Limiter.NONE);
        Discretisation discretisation = new Discretisation(
                numerics.partition(mesh),
                system,
                new Boundaries(mesh, List.of()),
                new FaceScheme(system, flux, FluxOptions.DEFAULT),
                Kernels.SCALAR);
        assertThat(discretisation.partition().patchCount()).isOne();
        try (Workers workers = new Workers(1)) {
            Scheme scheme = numerics.scheme(discretisation, workers, Safeguards.ON);
            Field noise = (cell, x, y, t) -> 0.3 + roughness * random.nextGaussian();
            double[][] state = scheme.initialState(system.state(List.of(noise)), workers);
            PatchRates rates = scheme.newEvaluator().rates(0, stage(state));
            double[][] q = atPoints(scheme, state);
            double[][] rate = atPoints(scheme, new double[][] {rates.change()[0], rates.modeChange()[0]});
            CellRule rule = new CellRule(mesh, 2 * (order - 1));
            return IntStream.range(0, mesh.cellCount())
                    .mapToDouble(cell -> mesh.area(cell) * rule.moveTo(cell).average(k -> q[cell][k] * rate[cell][k]))
                    .sum();
        }
    }

    private static Stage stage(double[][] state) {
        return new Stage(state, 0, 0, 0, new BitSet());
    }

    /** By cell and point. */
    private static double[][] atPoints(Scheme scheme, double[][] state) {
        Mesh mesh = scheme.discretisation().mesh();
        CellRule rule = new CellRule(mesh, 2 * (scheme.order() - 1));
        double[][] values = new double[mesh.cellCount()][];
        double[] value = new double[1];
        scheme.newEvaluator().visit(0, stage(state), (position, polynomial) -> {
            int cell = scheme.discretisation().partition().cellAt(position);
            values[cell] = new double[rule.moveTo(cell).size()];
            for (int k = 0; k < rule.size(); k++) {
                polynomial.conservedAt(rule.offsetX(k), rule.offsetY(k), value);
                values[cell][k] = value[0];
            }
        });
        return values;
    }
}
