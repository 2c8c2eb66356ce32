package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.error.InputException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults in each format are refused with their place and their cause. */
class RefusalsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "su2 | NDIME= 2     | NDIME= 3          | :2: this is a 3D mesh",
                "su2 | 5 0 1 4 0    | 10 0 1 4 2        | :4: this is a 3D mesh",
                "su2 | 5 0 1 4 0    | 5 0 1             | :4: this line of the elements (NELEM) has too few fields",
                "su2 | NELEM= 4     | NELEM= 3          | :7: expected a keyword after the stated number of rows",
                "su2 | NELEM= 4     | NELEM= 2000000000 | 2000000000 elements cannot fit in the",
                "su2 | NMARK= 1     | NMARK= 2          | ends before the last of its markers",
                "su2 | 5 1 3 4 3    | 5 1 3 6 3         | :7: element 3 with a corner at (2.5, 0) refers to node 6",
                "2dm | E3T 4 2 4 5  | E4T 4 2 4 5       | :6: this is a 3D mesh",
                "2dm | 6 -1 inlet   | 6 1               | ends before the negative node",
                "2dm | 1.5 1.25     | 1.5               | :12: this line of ND has too few fields",
                "14  | 4 6 !        | 4 99999999999 !   | 99999999999 nodes cannot fit in the",
                "14  | 4 6 !        | 3 6 !             | :12: expected the number of open boundaries",
                "14  | 4 3 2 4 5    | 4 5 2 4 5         | :12: expected 3 or 4 as the node count of element 4",
                "off | 6 4 0        | 6 3 0             | :12: expected no more than the stated number of rows",
                "off | 6 4 0        | 2000000000 4 0    | 2000000000 vertices cannot fit in the",
                "off | 3 0 1 4      | 2000000000 0 1 4  | 2000000000 corners cannot fit in the",
                "vtk | POINTS 6     | POINTS 2000000000 | 6000000000 values cannot fit in the",
                "vtk | POINTS 6     | POINTS 5          | :11: expected a keyword after the stated number of values",
                "vtk | CELLS 5 19   | CELLS 4 19        | :12: the 4 cells take only 16 of the 19 numbers",
                "vtk | 6 double     | 6 real            | :5: expected a type of number",
                "vtk | POINTS 6     | DIMENSIONS 2 3 4  | :5: this is a 3D mesh of 2 by 3 by 4 points",
                "vtk | POINTS 6     | DIMENSIONS 99999 99999 1 | :5: 9999600004 cells are too many",
                "vtp | Polys=\"4\"  | Polys=\"2000000000\" | holds 4 values, where the piece's counts call for"
            })
    void namesThePlaceAndTheCause(String format, String good, String bad, String message) {
        assertThatThrownBy(() -> Samples.parse(Samples.text("pond." + format).replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("sample.msh:")
                .hasMessageContaining(message);
    }

    /** What follows each mark is optional in its format, or is the last digit of the file. */
    @ParameterizedTest
    @CsvSource({
        "pond.su2, 1.5 5",
        "pond.2dm, 1.25",
        "pond.14, 4 3 2 4 5",
        "pond.off, 3 1 3 4",
        "pond.vtk, CELL_DATA",
        "pond.vtp, </VTKFile>",
        "grid-v51-binary.vtk, CELL_TYPES"
    })
    void aFileCutInItsMeshIsSaidToBe(String sample, String mark) {
        byte[] whole = Samples.bytes(sample);
        for (int length = new String(whole, StandardCharsets.ISO_8859_1).indexOf(mark) - 2; length > 0; length -= 3) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> Samples.parse(cut))
                    .as("cut at " + length)
                    .isInstanceOf(InputException.class)
                    .hasMessageFindingMatch("cut short|the file ends");
        }
    }

    @Test
    void aClosedSurfaceIsCalled3D() {
        String tetrahedron = "OFF\n4 4 6\n0 0 0\n3 0 0\n0 3 0\n1 1 2\n3 0 2 1\n3 0 1 3\n3 1 2 3\n3 2 0 3\n";

        assertThatThrownBy(() -> Samples.parse(tetrahedron)).hasMessageContaining("may be a 3D mesh");
    }

    @Test
    void xmlHasLimits() {
        for (String padding : List.of("<a>".repeat(100), "<a/>".repeat(250_000))) {
            assertThatThrownBy(() -> Samples.parse(Samples.text("pond.vtp").replace("<Points>", padding + "<Points>")))
                    .hasMessage("sample.msh:4: an XML file can have 250000 elements, nested 100 deep");
        }
    }

    @Test
    void aGridTooLargeForTheHeapSaysWhatItNeeds() {
        long side =
                Math.min(10_000, (long) Math.sqrt((double) Runtime.getRuntime().maxMemory() / 200));
        String text = "# vtk DataFile Version 3.0\n\nASCII\nDATASET STRUCTURED_POINTS\nDIMENSIONS %s %s 1\n";

        assertThatThrownBy(() -> Samples.parse(text.formatted(side, side)))
                .hasMessageContainingAll("needs about", "-Xmx");
    }

    @Test
    void aNameHasALimit() {
        assertThatThrownBy(() -> Samples.parse(Samples.text("pond.su2").replace("inlet", "n".repeat(10_001))))
                .hasMessageContaining("longer than 10000 characters");
    }

    @ParameterizedTest
    @CsvSource({"-72, 40, 1, true", "-1, -1, 4000, true", "0, 0, 1, false", "500000, 40, 1, false", "10, 100, 1, false"
    })
    void coordinatesThatLookLikeDegreesAreWarnedOf(int x, int y, int depth, boolean warned) {
        String text = "OFF\n3 1 0\n%s %s 0\n%s %s 0\n%s %s %s\n3 0 1 2\n".formatted(x, y, x + 2, y, x, y + 2, -depth);

        assertThat(Samples.parse(text).warnings()).hasSize(warned ? 1 : 0).allMatch(w -> w.contains("degrees"));
    }
}
