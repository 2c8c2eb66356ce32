package io.polyflux.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshSummary;
import io.polyflux.mesh.Remeshing;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeNamesTest {
    private static final String CASE =
            SampleCases.ON_SQUARE + "[boundary.default]\ntype = \"wall\"\n[mesh.boundaries]\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheMesh() {
        SampleCases.write(folder.resolve("square.msh"), SampleCases.SQUARE_MESH);
    }

    @Test
    void theFirstConditionToHoldTakesAnEdgeFromTheFilesGroups() {
        Mesh mesh = SampleCases.read(
                        folder, CASE + "lid = 'y == 1'\nbank = 'x > 0.4'\n[boundary.lid]\ntype = 'outflow'")
                .problem()
                .mesh();

        assertThat(MeshSummary.of(mesh).boundaries()).isEqualTo(Map.of("inlet", 1, "open sea", 1, "bank", 2, "lid", 1));
    }

    @Test
    void namedEdgesCanBeJoined() {
        Case joined = SampleCases.read(folder, CASE + "lid = 'y == 1'", "mesh.periodic=[['bank', 'lid']]");

        assertThat(joined.problem().mesh().boundarySides()).hasSize(2);
    }

    @Test
    void refiningKeepsTheBoundary() {
        Path file = SampleCases.write(folder.resolve("case.toml"), CASE + "lid = 'y == 1 and x < 0.6'");
        Case refined = new CaseFile(file, List.of())
                .on(new MeshChoice(Optional.empty(), new Remeshing(2, false)))
                .read();

        assertThat(refined.problem().mesh().boundaries().get("lid")).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "lid = 'y > 2'                  | :13: mesh.boundaries.lid: holds at the middle of no boundary edge",
                "lid = 'y - 1'                  | expected a condition",
                "lid = 'y > t'                  | cannot depend on t",
                "default = 'y > 0'              | choose another name",
                "all = 'y > -1'/lid = 'y == 1'  | put the narrower condition first"
            })
    void aMistakeIsReportedOnce(String conditions, String message) {
        String text = CASE + conditions.replace('/', '\n') + "\n[boundary.lid]\ntype = 'outflow'";

        assertThatThrownBy(() -> SampleCases.read(folder, text))
                .hasMessageContaining(message)
                .hasMessageNotContaining("has no boundary");
    }

    @Test
    void heightsThatAreAllZeroAreWarnedOfWhereTheMeshHasData() {
        SampleCases.write(folder.resolve("square.msh"), SampleCases.SQUARE_MESH.replace(" 0.5\n", " 0\n"));

        assertThat(SampleCases.read(folder, CASE).warnings())
                .singleElement()
                .asString()
                .contains("all 0", "level");
    }
}
