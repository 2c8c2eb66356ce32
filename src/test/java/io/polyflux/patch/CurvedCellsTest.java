package io.polyflux.patch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.basis.CellRule;
import io.polyflux.basis.LineRule;
import io.polyflux.mesh.CurveCounts;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.Rings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurvedCellsTest {
    @ParameterizedTest
    @CsvSource({"2, true", "2, false", "3, true", "3, false"})
    void sidesPassThroughTheExtraNodesAndMatchTheirTwins(int order, boolean triangles) {
        Mesh mesh = new Rings(1, 3, 12, 2, order, triangles).mesh().withCurvedCells(side -> true);
        assertThat(mesh.curveCounts()).isEqualTo(new CurveCounts(triangles ? 60 : 36, 0, 0));
        for (int number = 0; number < mesh.sideCount(); number++) {
            Side side = Side.of(mesh, number);
            int cell = mesh.cellOf(number);
            for (int k = 1; k < order && side.bend().exists(); k++) {
                assertThat(mesh.centroidX(cell) + side.offsetX((double) k / order))
                        .isCloseTo(mesh.curveX(number, k - 1), within(1e-14));
                assertThat(mesh.centroidY(cell) + side.offsetY((double) k / order))
                        .isCloseTo(mesh.curveY(number, k - 1), within(1e-14));
            }
            if (mesh.twin(number) >= 0) {
                Side twin = Side.of(mesh, mesh.twin(number));
                assertThat(twin.runX(0.8)).isCloseTo(-side.runX(0.2), within(1e-15));
                assertThat(twin.runY(0.8)).isCloseTo(-side.runY(0.2), within(1e-15));
            }
        }
    }

    /** The integral of div(f, 0), for f of degree 5, over each cell and round it. */
    @ParameterizedTest
    @CsvSource({"1, true, 3", "2, true, 3", "3, false, 3", "5, true, 3", "3, false, 1.1", "3, true, 1.3"})
    void cellRulesAndFacesObeyTheDivergenceTheorem(int order, boolean triangles, double outer) {
        Mesh mesh = new Rings(1, outer, 12, 2, order, triangles).mesh().withCurvedCells(side -> true);
        LineRule line = LineRule.ofDegree(17);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            FacesBuilder builder = new FacesBuilder(mesh, line);
            for (int point = 0; point < mesh.sidesOf(cell) * line.size(); point++) {
                builder.add(0, mesh.firstSide(cell) + point / line.size(), point % line.size(), 0, 0);
            }
            Faces faces = builder.build()[0];
            double outflow = 0;
            for (int i = 0; i < faces.count(); i++) {
                Faces.Place at = faces.places().get(i);
                outflow += Math.pow(1 + 0.2 * at.x() + 0.1 * at.y(), 5) * faces.normalX()[i] * faces.length()[i];
            }
            for (CellRule rule : List.of(new CellRule(mesh, 4), CellRule.compact(mesh, 4))) {
                double[] weights = IntStream.range(0, rule.moveTo(cell).size())
                        .mapToDouble(rule::weight)
                        .toArray();
                assertThat(Arrays.stream(weights).min().orElseThrow()).isPositive();
                assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-14));
                assertThat(mesh.area(cell) * rule.average((c, x, y, t) -> Math.pow(1 + 0.2 * x + 0.1 * y, 4), 0))
                        .isCloseTo(outflow, within(1e-13));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"2", "3", "4"})
    void theAreaConvergesAtFourthOrder(int order) {
        assertThat(areaError(order, 16) / areaError(order, 32)).isBetween(15.0, 17.0);
    }

    @Test
    void aWallThatWouldFoldThinCellsStaysStraight() {
        Mesh straight = new Rings(1, 1.02, 16, 2, 1, false).mesh();
        Mesh mesh = straight.withCurvedCells(side -> true);
        assertThat(mesh.curveCounts()).isEqualTo(new CurveCounts(0, 16, 16));
        assertThat(mesh.curveCounts().notes()).last().asString().contains("cannot be curved");
        // The outer circle only adds to its cells, so it keeps its curve.
        for (int cell = 0; cell < 16; cell++) {
            assertThat(mesh.isCurved(cell)).isFalse();
            assertThat(mesh.area(cell)).isEqualTo(straight.area(cell));
        }
    }

    @Test
    void thinLayersThatCurveTogetherKeepTheirCurves() {
        Mesh mesh = new Rings(1, 1.002, 16, 2, 2, false).mesh().withCurvedCells(side -> true);
        assertThat(mesh.curveCounts()).isEqualTo(new CurveCounts(48, 0, 0));
        CellRule rule = CellRule.compact(mesh, 4).moveTo(0);
        for (int point = 0; point < rule.size(); point++) {
            assertThat(rule.sample((cell, x, y, t) -> Math.hypot(x, y), point, 0))
                    .isBetween(0.9999, 1.001);
        }
    }

    private static double areaError(int order, int around) {
        Mesh mesh = new Rings(1, 3, around, 2, order, true).mesh().withCurvedCells(side -> false);
        return IntStream.range(0, mesh.cellCount()).mapToDouble(mesh::area).sum() - 8 * Math.PI;
    }
}
