package io.polyflux.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.Placement;
import io.polyflux.simulation.TestMeshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CellBasisTest {
    private static final int DEGREE = 4;

    @ParameterizedTest
    @EnumSource
    void modesAreOrthonormalUnderAnIndependentRule(TestMeshes kind) {
        Mesh mesh = TestMeshes.placed(kind.box(1000, 1, 3, 3), new Placement(1, 0.6, 512_345, 6_123_456));
        CellBasis basis = new CellBasis(mesh, DEGREE);
        CellRule rule = new CellRule(mesh, 2 * DEGREE + 2);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            basis.moveTo(cell);
            double[][] phi = new double[rule.moveTo(cell).size()][basis.count()];
            for (int q = 0; q < phi.length; q++) {
                basis.valuesAt(rule.offsetX(q), rule.offsetY(q), phi[q]);
            }
            for (int pair = 0; pair < basis.count() * basis.count(); pair++) {
                int j = pair / basis.count();
                int k = pair % basis.count();
                assertThat(rule.average(q -> phi[q][j] * phi[q][k])).isCloseTo(j == k ? 1 : 0, within(1e-9));
            }
        }
    }

    @Test
    void derivativesMatchDifferences() {
        CellBasis basis = new CellBasis(TestMeshes.NON_CONVEX.box(1, 2, 1, 1), DEGREE).moveTo(0);
        double[] ahead = new double[basis.count()];
        double[] behind = new double[basis.count()];
        double[] derivatives = new double[basis.count()];
        for (int direction = 0; direction < 2; direction++) {
            double dx = 1e-6 * basis.alongAxis(direction, 1, 0);
            double dy = 1e-6 * basis.alongAxis(direction, 0, 1);
            basis.valuesAt(-0.1 + dx, 0.2 + dy, ahead);
            basis.valuesAt(-0.1 - dx, 0.2 - dy, behind);
            basis.derivativesAt(-0.1, 0.2, direction, derivatives);
            for (int k = 0; k < ahead.length; k++) {
                assertThat(derivatives[k]).isCloseTo((ahead[k] - behind[k]) / 2e-6, within(1e-6));
            }
        }
    }
}
