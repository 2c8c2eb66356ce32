package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshSummary;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdcircReaderTest {
    /** A square of side 3 with a square hole. */
    private static final String RING = """
            4 8
            1 0 0 5
            2 3 0 5
            3 3 3 5
            4 0 3 5
            5 1 1 -2
            6 2 1 -2
            7 2 2 -2
            8 1 2 -2
            1 4 1 2 6 5
            2 4 2 3 7 6
            3 4 3 4 8 7
            4 4 4 1 5 8
            """;

    @ParameterizedTest
    @ValueSource(strings = {"ring", "", "4326", "2 3", "# ring", "Mesh2D", "EPSG=32631 ! 5 m"})
    void depthIsDownwardsUnderAnyTitle(String title) {
        Mesh mesh = Samples.parse(title + "\n" + RING);

        assertThat(IntStream.range(0, 8).mapToDouble(mesh::nodeZ)).containsExactly(-5., -5., -5., -5., 2., 2., 2., 2.);
        assertThat(mesh.nodeData("depth").orElseThrow()[0]).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"4 1/5/6/7/8, 4", "5 1/5/6/7/8/5, 4", "4 21/5/6/7/8, 4", "4 0/5/6/7/8, 3"})
    void anIslandIsClosedWhetherOrNotItsFirstNodeIsRepeated(String segment, int edges) {
        Mesh mesh = Samples.parse("ring\n" + RING + "0\n0\n1\n4\n" + segment.replace('/', '\n'));

        assertThat(MeshSummary.of(mesh).boundaries()).isEqualTo(Map.of("land1", edges));
        assertThat(mesh.warnings()).isEmpty();
    }

    @Test
    void bothFacesOfABarrierAreItsBoundary() {
        Mesh mesh = Samples.parse("ring\n" + RING + "0\n0\n1\n4\n2 24\n5 8 1.5 1 1\n6 7 1.5 1 1\n");

        assertThat(MeshSummary.of(mesh).boundaries()).isEqualTo(Map.of("land1", 2));
        assertThat(mesh.warnings()).singleElement().asString().contains("no water crosses", "land1");
    }
}
