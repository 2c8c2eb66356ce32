package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshSummary;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Su2ReaderTest {
    private static final String POND = Samples.text("pond.su2");

    @Test
    void skipsWhatOtherProgramsNeed() {
        String text = POND.replace("NPOIN= 6", "AOA_OFFSET = 0.5\nNPOIN=6 6 % all in the domain")
                        .replace("= inlet", "=\"sea side\" % west")
                + "FFD_NBOX= 1\nFFD_CORNER_POINTS= 2\n0 0\n1 1\n";

        assertThat(MeshSummary.of(Samples.parse(text)).boundaries()).isEqualTo(Map.of("sea side", 1));
    }

    @Test
    void zonesNumberTheirOwnPointsAndBecomeRegions() {
        String moved = POND.replaceAll("(?m)^(\\d\\.\\d \\d)", "1$1").replace("inlet", "second");
        MeshSummary summary = MeshSummary.of(Samples.parse("NZONE= 2\nIZONE= 1\n" + POND + "IZONE= 2\n" + moved));

        assertThat(summary.area()).isEqualTo(15);
        assertThat(summary.regions()).isEqualTo(Map.of("zone1", 4, "zone2", 4));
        assertThat(summary.boundaries()).isEqualTo(Map.of("inlet", 1, "second", 1));
    }

    @ParameterizedTest
    @CsvSource({"205 0 1 2 3 4 5 6 8 9 12, 4.5", "40209 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15, 9"})
    void curvedElementsListTheirNodesRowByRow(String element, double area) {
        StringBuilder text = new StringBuilder("NDIME= 2\nNELEM= 1\n" + element + "\nNPOIN= 16\n");
        IntStream.range(0, 16).forEach(i -> text.append(i % 4 + " " + i / 4 + "\n"));
        Mesh mesh = Samples.parse(text + "NMARK= 1\nMARKER_TAG= floor\nMARKER_ELEMS= 1\n203 0 1 2 3\n");

        assertThat(mesh.area(0)).isEqualTo(area);
        assertThat(mesh.isCurved()).isFalse();
        assertThat(Samples.curveRadii(mesh, "floor", 0, 0)).containsExactly(1.0, 2.0);
    }
}
