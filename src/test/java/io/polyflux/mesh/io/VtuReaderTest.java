package io.polyflux.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.error.InputException;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.MeshSummary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VtuReaderTest {
    /** The corners of a square of side 2, the middles of its sides, and its centre. */
    private static final String POINTS = "0 0 0  2 0 0  2 2 0  0 2 0  1 0 0  2 1 0  1 2 0  0 1 0  1 1 0";

    private static final String SQUARE = file(piece(POINTS, "0 1 2 3", "4", "9", ""));

    @ParameterizedTest
    @ValueSource(strings = {"ascii.vtu", "base64-big-endian.vtu", "raw-zlib.vtu", "appended-base64-zlib.vtu"})
    void readsWhatVtkWrites(String sample) {
        Mesh mesh = Samples.mesh(sample);
        MeshSummary summary = MeshSummary.of(mesh);

        assertThat(new int[] {summary.triangles(), summary.quads(), summary.polygons()})
                .containsExactly(1, 1, 1);
        assertThat(summary.area()).isEqualTo(3);
        assertThat(summary.boundaries()).isEqualTo(Map.of("inlet", 1));
        assertThat(mesh.nodeData("wind[1]").orElseThrow()).containsExactly(0, -1, -2, -3, -4, -5, -6, -7);
        assertThat(mesh.cellData("UInt16").orElseThrow()).containsExactly(1, 2, 65_535);
        assertThat(mesh.cellData("Int8").orElseThrow()).containsExactly(1, 2, -128);
        assertThat(mesh.cellData("UInt64").orElseThrow()).containsExactly(1, 2, 0x1p64);
        assertThat(mesh.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "5, 0 1 2, 1, 2, 0",
        "6, 0 1 3 2, 2, 4, 0",
        "7, 3 2 8 1 0, 1, 3, 0",
        "8, 0 1 3 2, 1, 4, 0",
        "22, 0 1 2 4 5 8, 1, 2, 1",
        "23, 0 1 2 3 4 5 6 7, 1, 4, 1",
        "28, 0 1 2 3 4 5 6 7 8, 1, 4, 1",
        "36, 0 1 2 3 4 5 6 7, 1, 4, 1",
        "69, 0 1 2 4 5 8, 1, 2, 1",
        "70, 0 1 2 3 4 5 6 7 8, 1, 4, 1"
    })
    void readsEachKindOfCell(String type, String points, int cells, double area, int extraNodes) {
        Mesh mesh = Samples.parse(file(piece(POINTS, points, "" + points.split(" ").length, type, "")));

        assertThat(mesh.cellCount()).isEqualTo(cells);
        assertThat(MeshSummary.of(mesh).area()).isEqualTo(area);
        assertThat(mesh.curveNodeCount(0)).isEqualTo(extraNodes);
        assertThat(mesh.isCurved()).isFalse();
    }

    @Test
    void theSidesOfALagrangeQuadRunAlongItsAxes() {
        String points = "0 0 0  3 0 0  3 3 0  0 3 0  1 0 0  2 0 0  3 1 0  3 2 0  1 3 0  2 3 0  0 1 0  0 2 0"
                + "  1 1 0  2 1 0  1 2 0  2 2 0";
        Mesh mesh = Samples.parse(file(piece(points, "0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15", "16", "70", "")));

        assertThat(mesh.curveNodeCount(2)).isEqualTo(2);
        assertThat(mesh.isCurved()).isFalse();
    }

    @Test
    void piecesAreJoinedWhereTheirPointsCoincideAndGhostsAreLeftOut() {
        Mesh mesh = Samples.parse(file(piece("0 0 0  1 0 0  0 1 0", "0 1 2", "3", "5", array("k", "7"))
                + piece(
                        "1 -0 0  1 1 0  0 1 0  2 0 0",
                        "0 1 2 0 3 1",
                        "3 6",
                        "5 5",
                        array("k", "8 9") + array("vtkGhostType", "0 1"))));

        assertThat(mesh.nodeCount()).isEqualTo(4);
        assertThat(mesh.boundarySides()).hasSize(4);
        assertThat(mesh.cellData("k").orElseThrow()).containsExactly(7, 8);
    }

    @Test
    void gmshsGroupNumbersBecomeNames() {
        MeshSummary summary = MeshSummary.of(
                Samples.parse(file(piece(POINTS, "0 1 2 0 1 2 3", "3 7", "4 9", array("gmsh:physical", "7 1")))));

        assertThat(summary.boundaries()).isEqualTo(Map.of("7", 2));
        assertThat(summary.regions()).isEqualTo(Map.of("1", 1));
    }

    @Test
    void readsUtf16WhateverTheDeclarationSays() {
        byte[] content = ("\n<?xml version='1.0' encoding='UTF-16'?>\n" + SQUARE).getBytes(StandardCharsets.UTF_16);

        assertThat(Samples.parse(content).area(0)).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                ">9<                | >10<                        | :4: this is a 3D mesh",
                ">9<                | >99<                        | :4: element 0 has type 99",
                ">9<                | >5<                         | :4: element 0 has 4 points",
                ">0 1 2 3<          | >0 1 2 9<                   | :4: element 0 refers to point 9",
                ">0 1 2 3<          | >0 1 2 -3<                  | :4: the array \"connectivity\" holds -3.0",
                "Points='9'         | Points='2000000000'         | :3: this array holds 27 values",
                "Cells='1'          | Cells='99999999999'         | :2: NumberOfCells is",
                "2 2 0              | 2m 2 0                      | :3: this array holds \"2m\"",
                "</Cells>           | </Cell>                     | :4: malformed XML",
                "</VTKFile>         | ``                          | cut short",
                "'UnstructuredGrid' | 'Table'                     | :1: this VTK file holds a Table"
            })
    void refusesWithThePlaceAndTheCause(String good, String bad, String message) {
        assertThatThrownBy(() -> Samples.parse(SQUARE.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesOtherCompressors() {
        assertThatThrownBy(() ->
                        Samples.parse(Samples.text("appended-base64-zlib.vtu").replace("ZLib", "Zstd")))
                .hasMessageContainingAll("vtkZstdDataCompressor", "save the file with zlib");
    }

    @Test
    void expandsNoEntity(@TempDir Path folder) throws IOException {
        Path corners = Files.writeString(folder.resolve("corners.txt"), "0 1 2 3");
        String text = "<!DOCTYPE VTKFile [<!ENTITY c SYSTEM '" + corners.toUri() + "'>]>"
                + SQUARE.replace(">0 1 2 3<", ">&c;<");

        assertThatThrownBy(() -> Samples.parse(text)).hasMessageContaining("malformed XML");
    }

    private static String file(String pieces) {
        return "<VTKFile type='UnstructuredGrid'><UnstructuredGrid>\n" + pieces + "</UnstructuredGrid></VTKFile>";
    }

    private static String piece(String points, String connectivity, String offsets, String types, String cellData) {
        return "<Piece NumberOfPoints='" + points.split(" +").length / 3 + "' NumberOfCells='" + types.split(" ").length
                + "'>\n"
                + "<Points><DataArray type='Float32' NumberOfComponents='3' format='ascii'>" + points
                + "</DataArray></Points>\n"
                + "<Cells>" + array("connectivity", connectivity) + array("offsets", offsets) + array("types", types)
                + "</Cells>\n"
                + "<CellData>" + cellData + "</CellData></Piece>\n";
    }

    private static String array(String name, String values) {
        return "<DataArray type='Int32' Name='" + name + "' format='ascii'>" + values + "</DataArray>";
    }
}
