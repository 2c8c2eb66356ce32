package io.polyflux.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.TestMeshes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CellRuleTest {

    @ParameterizedTest
    @EnumSource
    void integratesPolynomialsOfItsDegreeWithPositiveWeightsInsideTheCell(TestMeshes kind) {
        Mesh mesh = kind.box(2, 1, 3, 2);
        for (int degree = 1; degree <= 10; degree++) {
            int a = degree / 3;
            int b = degree - a;
            CellRule rule = new CellRule(mesh, degree);
            double integral = 0;
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                rule.moveTo(cell);
                integral += mesh.area(cell) * rule.average((c, x, y, t) -> Math.pow(x, a) * Math.pow(y, b), 0);
                for (int point = 0; point < rule.size(); point++) {
                    assertThat(rule.weight(point)).isPositive();
                    assertThat(rule.sample((c, x, y, t) -> mesh.cellAt(x, y).orElseThrow(), point, 0))
                            .isEqualTo(cell);
                }
            }
            assertThat(integral).isCloseTo(Math.pow(2, a + 1) / ((a + 1) * (b + 1)), within(1e-13));
        }
    }
}
