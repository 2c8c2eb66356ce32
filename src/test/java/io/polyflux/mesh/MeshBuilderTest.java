package io.polyflux.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshBuilderTest {

    private static MeshBuilder square() {
        return Sketch.nodes(0, 0, 1, 0, 1, 1, 0, 1, 9, 9);
    }

    @Test
    void turnsCellsCounterClockwiseAndPairsTheirSides() {
        Mesh mesh = Sketch.cells(square(), "1 2 3, 1 4 3").build();

        assertThat(mesh.nodeCount()).isEqualTo(4);
        assertThat(IntStream.range(0, 6).map(mesh::startNode)).containsExactly(0, 1, 2, 0, 2, 3);
        assertThat(IntStream.range(0, 6).map(mesh::twin)).containsExactly(-1, -1, 3, 2, -1, -1);
        assertThat(mesh.area(1)).isEqualTo(0.5);
        assertThat(mesh.extent()).isCloseTo(Math.sqrt(2), within(1e-15));
    }

    @Test
    void keepsARepeatedCellOnceInAllItsRegions() {
        MeshBuilder builder = Sketch.cells(square(), "1 2 3, 3 2 1, 1 3 4, 2 3 1");
        builder.addToRegion("a", 0);
        builder.addToRegion("b", 1);
        builder.addToRegion("b", 2);
        builder.addToRegion("b", 3);
        builder.addCellValue("n", 3, 0.03);
        Mesh mesh = builder.build();

        assertThat(mesh.cellCount()).isEqualTo(2);
        assertThat(mesh.elementNumber(1)).isEqualTo(3);
        assertThat(mesh.regions().get("a")).containsExactly(0);
        assertThat(mesh.regions().get("b")).containsExactly(0, 1);
        assertThat(mesh.cellData("n").orElseThrow()).containsExactly(Double.NaN, 0.03);
    }

    @Test
    void sortsNamedLinesByWhereTheyLie() {
        MeshBuilder builder = Sketch.cells(square(), "1 2 3, 1 3 4");
        builder.addLine("wall", 2, 1);
        builder.addLine("wall", 1, 2);
        builder.addLine("weir", 1, 3);
        builder.addLine("weir", 2, 4);
        Mesh mesh = builder.build();

        assertThat(mesh.boundaries()).containsOnly(entry("wall", new int[] {0}));
        assertThat(mesh.interiorLines()).containsOnly(entry("weir", new int[] {3}));
        assertThat(mesh.warnings()).singleElement().asString().contains("1 of the 2 lines in \"weir\"");
    }

    @Test
    void measuresANonConvexCellInUtmCoordinates() {
        Mesh local = Sketch.cells(Sketch.nodes(3, 0, 3, 1, 1, 1, 1, 3, 0, 3, 0, 0), "1 2 3 4 5 6")
                .build();
        Mesh mesh = Sketch.moved(local, Sketch.rigid(0, 1, 500_000, 6_000_000)).build();

        assertThat(mesh.area(0)).isEqualTo(5);
        assertThat(mesh.centroidX(0) - mesh.nodeX(5)).isCloseTo(1.1, within(1e-15));
        assertThat(mesh.centroidY(0) - mesh.nodeY(5)).isCloseTo(1.1, within(1e-15));
        assertThat(mesh.describe(0)).isEqualTo("element 1 at (500001.333, 6000001.333)");
        assertThat(mesh.cellAt(500_000.5, 6_000_002)).hasValue(0);
        assertThat(mesh.cellAt(500_003, 6_000_001)).hasValue(0);
        assertThat(mesh.cellAt(500_001.1, 6_000_001.1)).isEmpty();
        assertThat(MeshSummary.of(mesh).nonConvexCells()).isEqualTo(1);
    }

    @Test
    void findsSparseNodeNumbersGivenAfterTheCells() {
        MeshBuilder builder = new MeshBuilder("sparse");
        builder.addCell(1, Long.MAX_VALUE, 7, Long.MIN_VALUE);
        builder.addNode(7, 1, 0, 0);
        builder.addNode(Long.MAX_VALUE, 0, 0, 0);
        builder.addNode(Long.MIN_VALUE, 0, 1, 0);

        assertThat(IntStream.range(0, 3).map(builder.build()::startNode)).containsExactly(1, 0, 2);
    }

    @ParameterizedTest
    @CsvSource({"0, 2, x-z plane", "1, 2, y-z plane"})
    void laysAnUprightMeshFlat(int across, int up, String plane) {
        MeshBuilder builder = new MeshBuilder("upright");
        double[][] points = {{5, 5, 5}, {5, 5, 5}, {5, 5, 5}};
        points[1][across] = 7;
        points[2][up] = 8;
        for (int i = 0; i < 3; i++) {
            builder.addNode(i, points[i][0], points[i][1], points[i][2]);
        }
        builder.addCell(1, 0, 1, 2);
        Mesh mesh = builder.build();

        assertThat(List.of(mesh.fileX(1), mesh.fileY(2), mesh.area(0))).containsExactly(7.0, 8.0, 3.0);
        assertThat(mesh.warnings()).singleElement().asString().contains(plane);
    }

    @Test
    void exposesNoneOfItsArrays() {
        MeshBuilder builder = Sketch.cells(square(), "1 2 3");
        builder.addLine("wall", 1, 2);
        builder.addNodeValue("bed", 1, -2);
        Mesh mesh = builder.build();

        mesh.boundaries().get("wall")[0] = 9;
        mesh.nodeData("bed").orElseThrow()[0] = 9;

        assertThat(mesh.boundaries().get("wall")).containsExactly(0);
        assertThat(mesh.nodeData("bed").orElseThrow()).containsExactly(-2, Double.NaN, Double.NaN);
    }
}
