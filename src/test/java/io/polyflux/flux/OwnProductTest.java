package io.polyflux.flux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.api.HyperbolicSystem;
import io.polyflux.physics.model.ModelEquations;
import io.polyflux.physics.systems.Burgers;
import io.polyflux.physics.systems.ScalarLaw;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Where a product is the derivative of a flux, a path-conservative scheme is the conservative one. */
class OwnProductTest {

    /** Burgers' equation as q_t + q q_x = 0. */
    private record BurgersAsAProduct() implements HyperbolicSystem {
        @Override
        public String name() {
            return "product";
        }

        @Override
        public List<String> variables() {
            return List.of("q");
        }

        @Override
        public void flux(double[] q, double nx, double ny, double[] flux) {
            flux[0] = 0;
        }

        @Override
        public double fastestWave(double[] q, double nx, double ny) {
            return q[0] * nx;
        }

        @Override
        public void product(double[] q, double[] dq, double nx, double ny, double[] product) {
            product[0] = q[0] * nx * dq[0];
        }
    }

    private static Solver solver(HyperbolicSystem system, FluxKind kind) {
        Specimen specimen = new Specimen(
                system.name(), new ModelEquations(system, List.of()), false, r -> new double[] {r.nextGaussian()});
        return new Solver(specimen, kind, FluxOptions.DEFAULT);
    }

    @ParameterizedTest
    @EnumSource(names = {"CENTRAL", "LAX_FRIEDRICHS", "RUSANOV", "HLL", "HLLE", "HLLEM", "ROE", "F_WAVE", "OSHER"})
    void theFluctuationsAreTheNumericalFluxLessEachSidesOwn(FluxKind kind) {
        Solver path = solver(new BurgersAsAProduct(), kind);
        Solver conservative = solver(new Burgers(new ScalarLaw.Direction(1, 0)), kind);
        Random random = new Random(4);
        for (int k = 0; k < 200; k++) {
            double[] left = path.specimen.draw(random);
            double[] right = path.specimen.draw(random);
            double flux = conservative.solve(left, right, 0).left()[0];
            Solver.Felt felt = path.solve(left, right, 0);
            assertThat(felt.left()[0]).isCloseTo(flux - left[0] * left[0] / 2, within(1e-12));
            assertThat(felt.right()[0]).isCloseTo(flux - right[0] * right[0] / 2, within(1e-12));
        }
    }
}
