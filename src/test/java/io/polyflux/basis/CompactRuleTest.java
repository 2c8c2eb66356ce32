package io.polyflux.basis;

import static org.apache.commons.math3.util.CombinatoricsUtils.factorialDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshBuilder;
import io.polyflux.simulation.TestMeshes;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CompactRuleTest {
    @ParameterizedTest
    @CsvSource({"2, 3", "4, 6", "6, 12", "8, 16"})
    void triangleRulesAreExactToRoundOff(int degree, int size) {
        TriangleRule rule = TriangleRule.ofDegree(degree);
        assertThat(rule.size()).isEqualTo(size);
        for (int a = 0; a <= degree; a++) {
            for (int b = 0; a + b <= degree; b++) {
                double sum = 0;
                for (int q = 0; q < size; q++) {
                    sum += rule.weight(q) * Math.pow(rule.barycentric(q, 0), a) * Math.pow(rule.barycentric(q, 2), b);
                }
                double exact = 2 * factorialDouble(a) * factorialDouble(b) / factorialDouble(a + b + 2);
                assertThat(sum / exact).isCloseTo(1, within(2e-15));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithTheFullRuleFromPointsInsideTheCell(TestMeshes kind) {
        assertExact(kind.box(2, 1, 3, 2));
    }

    @Test
    void cutsCellsWithCollinearNodesTheSameWayWhereverTheyLie() {
        for (double[] outline : List.of(
                new double[] {0, 0, 1, 0, 2, 0, 1, 1},
                new double[] {0, 0, 1, 0, 2, 0, 3, 0, 3, 1, 3, 2, 0, 2, 0, 1},
                new double[] {0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2},
                new double[] {0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3})) {
            Mesh mesh = polygon(outline, 0, 0);
            assertExact(mesh);
            CellRule rule = CellRule.compact(mesh, 4).moveTo(0);
            assertThat(rule.size()).isEqualTo(6 * (outline.length / 2 - 2));
            for (int turn = 1; turn < 20; turn++) {
                CellRule turned =
                        CellRule.compact(polygon(outline, turn, 5e6), 4).moveTo(0);
                for (int q = 0; q < rule.size(); q++) {
                    assertThat(turned.offsetX(q) * Math.cos(turn) + turned.offsetY(q) * Math.sin(turn))
                            .isCloseTo(rule.offsetX(q), within(1e-8));
                }
            }
        }
    }

    private static void assertExact(Mesh mesh) {
        for (int degree = 2; degree <= 8; degree += 2) {
            int power = degree;
            Field field = (c, x, y, t) -> Math.pow(0.1 + 0.2 * x + 0.3 * y, power);
            CellRule rule = CellRule.compact(mesh, degree);
            CellRule full = new CellRule(mesh, degree);
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                rule.moveTo(cell);
                double sum = 0;
                for (int q = 0; q < rule.size(); q++) {
                    sum += rule.weight(q) * rule.sample(field, q, 0);
                    assertThat(rule.weight(q)).isPositive();
                    assertThat(rule.sample((c, x, y, t) -> mesh.cellAt(x, y).orElseThrow(), q, 0))
                            .isEqualTo(cell);
                }
                assertThat(sum / full.moveTo(cell).average(field, 0)).isCloseTo(1, within(1e-13));
            }
        }
    }

    private static Mesh polygon(double[] outline, double angle, double shift) {
        MeshBuilder builder = new MeshBuilder("polygon");
        for (int k = 0; k < outline.length / 2; k++) {
            double x = outline[2 * k];
            double y = outline[2 * k + 1];
            builder.addNode(
                    k,
                    shift + x * Math.cos(angle) - y * Math.sin(angle),
                    shift + x * Math.sin(angle) + y * Math.cos(angle),
                    0);
        }
        builder.addCell(0, LongStream.range(0, outline.length / 2).toArray());
        return builder.build();
    }
}
