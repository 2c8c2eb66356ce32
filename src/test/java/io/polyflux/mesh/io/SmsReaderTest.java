package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshSummary;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmsReaderTest {
    private static final String POND = Samples.text("pond.2dm");

    @ParameterizedTest
    @CsvSource({"E6T 1 1 2 3 5 7 4 1, 2", "E8Q 1 1 2 3 6 9 8 7 4 1, 4", "E9Q 1 1 2 3 6 9 8 7 4 5 1, 4"})
    void quadraticElementsAlternateCornersAndMidsides(String element, double area) {
        StringBuilder text = new StringBuilder("MESH2D\nNS 1 2 -3\n" + element + "\n");
        IntStream.range(0, 9).forEach(i -> text.append("ND " + (i + 1) + " " + i % 3 + " " + i / 3 + " 0\n"));
        Mesh mesh = Samples.parse(text.toString());

        assertThat(mesh.area(0)).isEqualTo(area);
        assertThat(mesh.isCurved()).isFalse();
        assertThat(Samples.curveRadii(mesh, "1", 0, 0)).containsExactly(1.0);
        assertThat(mesh.warnings()).isEmpty();
    }

    @Test
    void nodestringsAreNamedOrNumbered() {
        MeshSummary summary =
                MeshSummary.of(Samples.parse(POND + "NS 1 2\nNS -3\nNS 3 -4 17\nNS 2 -5 4 \"old weir\"\n"));

        assertThat(summary.boundaries()).isEqualTo(Map.of("inlet", 1, "2", 2, "17", 1));
        assertThat(summary.interiorLines()).isEqualTo(Map.of("old weir", 1));
    }

    @Test
    void elementsMissingAfterTheNodesAreNoticed() {
        String cut = POND.replaceAll("(E3T|NS).*\n", "") + "E3T 1 1 2 5 1";

        assertThatThrownBy(() -> Samples.parse(cut)).hasMessageContaining("cut short");
        assertThat(Samples.parse(cut + "\n").warnings())
                .singleElement()
                .asString()
                .contains("3 nodes", "cut short");
    }

    @Test
    void materialsAreRegionsAndAFurtherColumnIsAnElevation() {
        Mesh mesh = Samples.parse(POND.replace("E3T 1 1 2 5 1", "E3T 1 1 2 5 2 3.25") + "MAT 2 \"reed bed\"\n");

        assertThat(MeshSummary.of(mesh).regions()).isEqualTo(Map.of("reed bed", 1, "1", 3));
        assertThat(mesh.cellData("elevation").orElseThrow()[0]).isEqualTo(3.25);
    }
}
