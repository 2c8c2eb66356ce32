package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.error.InputException;
import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.Simulation;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactTableTest {

    private static final String DAM = """
            [mesh]
            rectangle = { x = [0, 10], y = [0, 10], cells = [6, 6] }
            [equations]
            system = "shallow-water"
            gravity = 1
            bed = 2
            [initial]
            depth = "if(3 * (x - 5) + 4 * (y - 5) < 0, 9, 0)"
            [boundary.default]
            type = "outflow"
            [time]
            end = 0.5
            [exact]
            riemann = { x = 5, y = 5, normal = [3, 4] }
            """;

    @TempDir
    Path folder;

    @Test
    void anObliqueDamBreakTakesItsStatesFromTheStart() {
        Case dam = SampleCases.read(folder, DAM, "exact.bed=7");
        Map<String, Field> exact = SampleCases.read(folder, dam.resolved()).exact();

        assertThat(exact.keySet()).containsExactly("depth", "surface", "bed", "u", "v", "hu", "hv");
        assertThat(exact.values().stream()
                        .mapToDouble(field -> field.at(0, 9, 2, 1))
                        .toArray())
                .containsExactly(new double[] {4, 6, 7, 1.2, 1.6, 4.8, 6.4}, within(1e-13));
        assertThat(exact.get("depth").at(0, 4, 5, 0)).isEqualTo(9);
    }

    @Test
    void givenStatesHaveTheirVelocitiesInXAndY() {
        Map<String, Field> exact = SampleCases.read(
                        folder,
                        DAM,
                        "exact.riemann.left={ surface = 3, u = 4, v = -3 }",
                        "exact.riemann.right={ depth = 1 }")
                .exact();

        // The flow is along the jump, which is then a shear layer at rest.
        assertThat(exact.get("u").at(0, 4.99, 5, 1)).isCloseTo(4, within(1e-13));
        assertThat(exact.get("v").at(0, 4.99, 5, 1)).isCloseTo(-3, within(1e-13));
        assertThat(exact.get("u").at(0, 5.01, 5, 1)).isCloseTo(0, within(1e-13));
    }

    @Test
    void aRunOverAStepApproachesTheSolution() {
        Case step = SampleCases.read(
                folder,
                DAM,
                "mesh.rectangle={ x = [-5, 5], y = [0, 1], cells = [200, 1], shape = 'quads' }",
                "equations.gravity=9.81",
                "equations.bed=if(x < 0, 0, 0.2)",
                "initial.depth=if(x < 0, 1.46184, 0.30873)",
                "time.end=1",
                "exact.riemann={}");
        try (Simulation simulation = new Simulation(step.problem(), step.numerics(), 1)) {
            simulation.advanceTo(1);
            assertThat(simulation.error("depth", step.exact().get("depth")).l1())
                    .isLessThan(5e-3);
        }
    }

    /** The jump lies along the triangles' diagonals, and the middle of the square is beyond the boundary's reach. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            system = 'burgers', direction = [0.5, -1]                                | q = 'if(x < y, -1, 1)'
            system = 'advection', u = 0.3, v = 1                                     | q = 'if(x < y, 2, 1)'
            system = 'linearised-euler', u = 0.2, v = -0.4                           | u = 'if(x < y, 1, 0)'
            system = 'isothermal'                                                    | density = 1, v = 'if(x < y, 1, 0)'
            system = 'linear', matrix_x = [[0, 1], [1, 0]], matrix_y = [[1, 0], [0, -1]], variables = ['a', 'b'] | a = 'if(x < y, 1, 0)'
            """)
    void anObliqueRunOfAnySystemApproachesTheSolution(String equations, String initial) {
        Case oblique = SampleCases.read(
                folder,
                DAM,
                "mesh.rectangle.cells=[50, 50]",
                "equations={" + equations + "}",
                "initial={" + initial + "}",
                "exact.riemann.normal=[1, -1]");
        Mesh mesh = oblique.problem().mesh();
        try (Simulation simulation = new Simulation(oblique.problem(), oblique.numerics(), 1)) {
            simulation.advanceTo(2);
            oblique.exact().forEach((name, exact) -> {
                DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
                for (int cell = 0; cell < mesh.cellCount(); cell++) {
                    double x = mesh.originX() + mesh.centroidX(cell);
                    double y = mesh.originY() + mesh.centroidY(cell);
                    if (Math.abs(x + y - 10) < 1) {
                        errors.accept(Math.abs(simulation.valueAt(name, cell) - exact.at(cell, x, y, 2)));
                    }
                }
                assertThat(errors.getAverage()).as(name).isLessThan(0.02);
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exact.riemann.x=0               | must be uniform on the right of the jump
            equations.bed=x                 | the state and the bed must be uniform
            exact.riemann.x=-50             | no cell lies on the left
            exact.riemann.normal=[0, 0]     | exact.riemann.normal: expected a direction
            exact.riemann.left={ deph = 1 } | exact.riemann.left.deph: unknown key
            exact.riemann.left.depth=1 + t  | cannot depend on t
            exact.riemann=1                 | expected a table
            equations.rain=1e-3             | sources or friction
            """)
    void mistakesAreNamed(String override, String message) {
        assertThatThrownBy(() -> SampleCases.read(folder, DAM, override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
