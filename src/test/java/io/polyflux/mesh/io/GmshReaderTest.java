package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.error.InputException;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshSummary;
import io.polyflux.mesh.Periodic;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GmshReaderTest {
    private static final String TRIANGLE = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Nodes
            3
            1 0 0 0
            2 1 0 0
            3 0 1 -4
            $EndNodes
            $Elements
            2
            1 1 2 7 1 1 2
            2 2 2 7 1 1 2 3
            $EndElements
            """;

    @ParameterizedTest
    @CsvSource({
        "tri-v1, 1, 3",
        "tri-v22, inlet, wall",
        "tri-v22-binary, inlet, wall",
        "tri-v40, inlet, wall",
        "tri-v41, inlet, wall",
        "tri-v41-binary, inlet, wall",
        "partitioned-v41, inlet, wall",
        "surface-in-two-groups-v22, inlet, wall"
    })
    void readsTheChannelInEveryLayout(String sample, String inlet, String wall) {
        MeshSummary summary = MeshSummary.of(Samples.mesh(sample));

        assertThat(summary.triangles()).isEqualTo(86);
        assertThat(summary.area()).isCloseTo(2, within(1e-14));
        assertThat(summary.boundaries()).hasSize(3).contains(entry(inlet, 4), entry(wall, 16));
        assertThat(summary.interiorLines()).isEmpty();
        assertThat(summary.regions()).containsValue(86);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nodedata-bed-v22", "nodedata-bed-v41-binary"})
    void matchesDataToNodesByNumber(String sample) {
        Mesh mesh = Samples.mesh(sample);
        double[] bed = IntStream.range(0, mesh.nodeCount())
                .mapToDouble(node -> -1 + 0.1 * mesh.fileX(node) + 0.05 * mesh.fileY(node))
                .toArray();

        assertThat(mesh.nodeData("bed level").orElseThrow()).containsExactly(bed, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"cylinder-tri6-clockwise-v41, 8", "cylinder-quad16-v41-binary, 16"})
    void keepsTheNodesOfCurvedEdges(String sample, int count) {
        assertThat(Samples.curveRadii(Samples.mesh(sample), "cylinder", 0, 0))
                .hasSize(count)
                .allMatch(radius -> Math.abs(radius - 0.5) < 1e-14);
    }

    @Test
    void joinsGmshsPeriodicCurves() {
        Mesh mesh = Periodic.join(Periodic.join(Samples.mesh("periodic-v41"), "left", "right"), "bottom", "top");

        assertThat(IntStream.range(0, mesh.sideCount()))
                .allMatch(side -> Math.abs(mesh.length(side) - mesh.length(mesh.twin(side))) < 1e-15);
    }

    @Test
    void takesNamesFromTheEndOfTheFileAndByDimension() {
        Mesh mesh = Samples.parse(TRIANGLE + "$PhysicalNames\n2\n1 7 \"sea wall\"\n2 7 \"bay\"\n$EndPhysicalNames\n");

        assertThat(mesh.boundaries()).containsOnlyKeys("sea wall");
        assertThat(mesh.regions()).containsOnlyKeys("bay");
        assertThat(mesh.nodeZ(2)).isEqualTo(-4);
    }

    @Test
    void takesTheNamesOfVersionTwoPointZeroWhichHaveNoDimension() {
        Mesh mesh = Samples.parse(TRIANGLE + "$PhysicalNames\n1\n7 \"2 banks\"\n$EndPhysicalNames\n");

        assertThat(mesh.boundaries()).containsOnlyKeys("2 banks");
    }

    @Test
    void keepsTheFirstStepOfEachComponentOfElementData() {
        String view = "$ElementData\n1\n\"wind\"\n1\n0.0\n3\n%s\n3\n1\n2 %s 5 0\n$EndElementData\n";
        Mesh mesh = Samples.parse(TRIANGLE + view.formatted("0", "1.5") + view.formatted("1", "9"));

        assertThat(mesh.cellDataNames()).containsExactly("wind[0]", "wind[1]", "wind[2]");
        assertThat(mesh.cellData("wind[0]").orElseThrow()).containsExactly(1.5);
        assertThat(mesh.warnings()).singleElement().asString().contains("only the first");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2.2 0 8         | 3 0 8             | sample.msh:2: MSH version 3.0 cannot be read",
                "2.2 0 8         | 2.2 1 8           | sample.msh: byte 20: the header says binary",
                "(?m)^3$         | 2000000000        | sample.msh:5: the file ends inside $Nodes, or a count is wrong",
                "(?m)^3$         | -3                | sample.msh:5: the number of nodes in $Nodes is -3",
                "(?m)^3$         | 2                 | sample.msh:8: expected $EndNodes after the stated number",
                "(?m)^3$         | 4                 | sample.msh:9: expected a whole number in $Nodes",
                "2 1 0 0         | 2 1,500.5 0 0     | sample.msh:7: the comma in \"1,500.5\" may part thousands",
                "2 1 0 0         | 2 1 0             | sample.msh:7: node 2 has the wrong number of fields",
                "2 1 0 0         | 2 nan 0 0         | sample.msh:7: node 2 is at (NaN",
                "1 1 2 7 1 1 2   | 1 1 2 7 1 1 8     | sample.msh:12: a line of \"7\" refers to node 8",
                "2 2 2 7 1 1 2 3 | 2 2 2 7 1 1 2 3 3 | sample.msh:13: element 2 has the wrong number of fields",
                "2 2 2 7 1 1 2 3 | 2 4 2 7 1 1 2 3 3 | sample.msh:13: this is a 3D mesh",
                "2 2 2 7 1 1 2 3 | 2 200 2 7 1 1 2 3 | sample.msh:13: element type 200",
                "2 2 2 7 1 1 2 3 | 2 1 2 7 1 2 3     | sample.msh: no 2D cells",
                "3 0 1 -4        | 3 2 0 0           | sample.msh:13: element 2 at (1, 0) has zero area",
                "\\$EndElements  | ''                | sample.msh:14: the file ends inside $Elements"
            })
    void namesThePlaceAndTheCause(String pattern, String replacement, String message) {
        assertThatThrownBy(() -> Samples.parse(TRIANGLE.replaceFirst(pattern, replacement)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }
}
