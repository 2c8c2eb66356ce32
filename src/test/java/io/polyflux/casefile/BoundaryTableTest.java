package io.polyflux.casefile;

import static io.polyflux.casefile.SampleCases.ON_SQUARE;
import static io.polyflux.casefile.SampleCases.SQUARE_MESH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.error.InputException;
import io.polyflux.simulation.Problem;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundaryTableTest {
    private static final String DEFAULT = "default.type = 'wall'";
    private static final String MESH_WITH_DEFAULT = SQUARE_MESH.replace("bank", "default");

    @TempDir
    Path folder;

    @Test
    void anEdgeInTwoGroupsThatAgreeIsGivenOnce() {
        Problem problem = read(
                SQUARE_MESH,
                "inlet = { type = 'state', depth = 1, u = 0 }",
                "'open sea' = { depth = 1, type = 'state' }",
                "7.type = 'outflow'",
                DEFAULT);
        assertThat(problem.boundaries().stream()
                        .flatMapToInt(boundary -> Arrays.stream(boundary.sides()))
                        .toArray())
                .containsExactlyInAnyOrder(problem.mesh().boundarySides());
        assertThat(problem.boundaries())
                .extracting(boundary -> boundary.condition().getClass().getSimpleName() + boundary.sides().length)
                .containsExactly("GivenState1", "Outflow1", "Wall2");
    }

    @Test
    void anEdgeInTwoGroupsThatDisagreeIsRefused() {
        assertRefused(
                ":12: boundary.\"open sea\": the edge from (0.0, 1.0) to (0.0, 0.0) is also in \"inlet\"",
                SQUARE_MESH,
                "inlet = { type = 'state', depth = 1 }",
                "'open sea' = { type = 'state', depth = 2 }",
                DEFAULT);
    }

    @Test
    void edgesWithoutAConditionAreRefusedWithTheTablesToAdd() {
        assertRefused(":10: boundary: 3 edges have no condition", SQUARE_MESH, "inlet.type = 'wall'");
        assertRefused("add [boundary.bank], [boundary.7] or [boundary.default]", SQUARE_MESH, "inlet.type = 'wall'");
    }

    @Test
    void otherGroupsOfTheMeshTakeNoCondition() {
        assertRefused(
                ":11: boundary.weir.type: \"weir\" is a line inside", SQUARE_MESH, "weir.type = 'outflow'", DEFAULT);
        assertRefused(":11: boundary.lake: \"lake\" is a region", SQUARE_MESH, "lake.type = 'wall'", DEFAULT);
    }

    @Test
    void aGroupNamedDefaultIsAcceptedOnlyWhereItCanMeanNothingElse() {
        String[] tables = {"inlet.type = 'wall'", "7.type = 'wall'", DEFAULT};
        assertRefused(":13: boundary.default: ambiguous", MESH_WITH_DEFAULT, tables);
        String topNamedToo = MESH_WITH_DEFAULT.replace("2 1 2 2 1 4 1", "2 1 2 3 1 3 4");
        assertThat(read(topNamedToo, tables).boundaries().get(2).sides()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    inlet = { type = 'levee', crest = 1 } | a levee needs cells on both sides
                    weir.type = 'levee' | boundary.weir: needs crest
                    weir = { type = 'levee', crest = 't' } | cannot depend on t
                    wier.type = 'wall' | did you mean "weir"
                    inlet.type = 'level' | boundary.inlet: needs surface
                    inlet = { type = 'discharge', discharge = 'x' } | not on x or y
                    inlet = { type = 'normal-depth', slope = 0.1 } | needs friction, but there is none at (0.0, 0.5)
                    inlet = { type = 'rating-curve', rating = [[0, 0]] } | two rows or more
                    inlet = { type = 'rating-curve', rating = [[1, 0], [1, 2]] } | row 2: the level must rise
                    inlet = { type = 'rating-curve', rating = [[1, 3], [2, 2]] } | row 2: the discharge must not
                    """)
    void faultyWaterBoundariesAreRefused(String table, String message) {
        assertRefused(message, SQUARE_MESH, table, DEFAULT);
    }

    @Test
    void aGasTakesNoWaterBoundary() {
        assertThatThrownBy(() -> SampleCases.read(
                        folder,
                        SampleCases.GAS,
                        "mesh.periodic=[]",
                        "boundary.default={ type = 'level', surface = 1 }"))
                .hasMessageEndingWith(
                        "\"level\" is for shallow water only; choose from wall, outflow, state, farfield, pressure-outlet, total-inlet");
    }

    @Test
    void aDischargeThatCannotBeRecordedIsRefused() {
        assertThatThrownBy(() -> SampleCases.read(
                        folder,
                        SampleCases.WATER,
                        "output.discharge=['top', 'lfet']",
                        "transect=[{ name = 'top', line = [[50, 0], [50, 2]] }]"))
                .hasMessageContainingAll("no boundary or line \"lfet\"", "recorded already", "outside the mesh");
    }

    private void assertRefused(String message, String mesh, String... tables) {
        assertThatThrownBy(() -> read(mesh, tables))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private Problem read(String mesh, String... tables) {
        SampleCases.write(folder.resolve("square.msh"), mesh);
        return SampleCases.read(folder, ON_SQUARE + "[boundary]\n" + String.join("\n", tables))
                .problem();
    }
}
