package io.polyflux.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.mesh.Rectangle.Shape;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemeshingTest {

    @Property(tries = 200, seed = "4")
    void keepsTheGroundNamesAndDataOfAnyMesh(
            @ForAll long seed, @ForAll @IntRange(max = 2) int times, @ForAll boolean dual) {
        Mesh mesh = Ragged.mesh(seed);
        Mesh result = new Remeshing(times, dual).applyTo(mesh);

        Ground.assertSame(result, mesh);
        double[] bed = result.nodeData("bed").orElseThrow();
        for (int node = 0; node < result.nodeCount(); node++) {
            assertThat(result.nodeZ(node))
                    .isCloseTo(Ragged.height(result.fileX(node), result.fileY(node)), within(1e-13));
            assertThat(bed[node]).isEqualTo(-result.nodeZ(node));
        }
        assertThat(result.cellData("manning").orElseThrow()).containsOnly(0.03);
    }

    /** Half cells on the boundary and the many quads of a polygon cannot keep the whole size, but none is a sliver. */
    @Property(tries = 100, seed = "9")
    void makesNoSliversOfAwkwardCells(@ForAll long seed) {
        Mesh mesh = Ragged.mesh(seed);

        assertThat(leastSize(Dual.of(mesh))).isGreaterThan(leastSize(mesh) / 4);
        assertThat(leastSize(Refinement.of(mesh, 1))).isGreaterThan(leastSize(mesh) / 10);
    }

    @Property(tries = 100, seed = "5")
    void dividesSpikyPolygonsAnywhereOnEarth(
            @ForAll long seed, @ForAll @IntRange(min = 4, max = 40) int corners, @ForAll boolean dual) {
        Random random = new Random(seed);
        MeshBuilder star = new MeshBuilder("star");
        for (int i = 0; i < corners; i++) {
            double radius = 10 + 990 * random.nextDouble();
            double angle = 2 * Math.PI * i / corners;
            star.addNode(i, 5e5 + radius * Math.cos(angle), 6e6 + radius * Math.sin(angle), 0);
        }
        star.addCell(1, LongStream.range(0, corners).toArray());
        Mesh mesh = star.build();

        Ground.assertSame(new Remeshing(dual ? 0 : 2, dual).applyTo(mesh), mesh);
    }

    @Property(tries = 60, seed = "6")
    void periodicSidesStillMatch(
            @ForAll Shape shape,
            @ForAll @IntRange(min = 1, max = 5) int nx,
            @ForAll @IntRange(max = 1) int times,
            @ForAll boolean dual) {
        Mesh turned = Sketch.moved(new Rectangle(0, 3, 0, 2, nx, 3, shape).mesh(), Sketch.rigid(0.4, 1, 7, 0))
                .build();
        Mesh mesh = new Remeshing(times, dual).applyTo(turned);

        assertThat(Periodic.join(Periodic.join(mesh, "left", "right"), "bottom", "top")
                        .boundarySides())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"TRIANGLES, 384, 0", "QUADS, 0, 192", "POLYGONS, 0, 240"})
    void refinementMakesTrianglesOfTrianglesAndQuadsOfTheRest(Shape shape, int triangles, int quads) {
        MeshSummary refined = MeshSummary.of(Refinement.of(new Rectangle(0, 4, 0, 3, 4, 3, shape).mesh(), 2));

        assertThat(new int[] {refined.triangles(), refined.quads(), refined.polygons()})
                .containsExactly(triangles, quads, 0);
    }

    @Test
    void aDartBecomesFourQuads() {
        Mesh dart =
                Sketch.cells(Sketch.nodes(0, 0, 5, 4, 10, 0, 5, 5), "1 2 3 4").build();
        Mesh refined = Refinement.of(dart, 1);

        assertThat(MeshSummary.of(refined).quads()).isEqualTo(4);
        Ground.assertSame(refined, dart);
    }

    @Test
    void theDualOfTrianglesIsHexagonsWithNoShorterTimeStep() {
        Mesh triangles = new Rectangle(0, 8, 0, 8, 8, 8, Shape.TRIANGLES).mesh();
        Mesh dual = Dual.of(triangles);

        // Two corners of the square have a single triangle, and their cells are absorbed.
        assertThat(dual.cellCount()).isEqualTo(triangles.nodeCount() - 2);
        assertThat(dual.sidesOf(dual.cellAt(4, 4).orElseThrow())).isEqualTo(6);
        assertThat(leastSize(dual)).isGreaterThan(leastSize(triangles));
    }

    @Test
    void theDualDoesNotWrapACellRoundTheTipOfASlit() {
        Mesh slit = Sketch.cells(Sketch.nodes(0, 0, 1, 0, 0, 1, -1, 0, 0, -1, 1, 0), "1 2 3, 1 3 4, 1 4 5, 1 5 6")
                .build();
        Mesh dual = Dual.of(slit);

        Ground.assertSame(dual, slit);
        assertThat(dual.cellAt(0.1, 0.01)).isNotEqualTo(dual.cellAt(0.1, -0.01));
        assertThat(dual.warnings()).hasSize(1).isEqualTo(slit.warnings());
    }

    @Test
    void theDualDividesANodeWithMoreCellsThanAPolygonHasCorners() {
        int spokes = 1200;
        MeshBuilder wheel = Sketch.nodes(0, 0);
        for (int i = 0; i < spokes; i++) {
            wheel.addNode(2 + i, Math.cos(2 * Math.PI * i / spokes), Math.sin(2 * Math.PI * i / spokes), 0);
            wheel.addCell(i, 1, 2 + i, 2 + (i + 1) % spokes);
        }
        Mesh mesh = wheel.build();

        Ground.assertSame(Dual.of(mesh), mesh);
    }

    @Test
    void newNodesFollowACurvedSideAtEveryLevel() {
        // A thin cell between the parabolas y = x (2 - x) / 2 and the same 0.01 higher.
        MeshBuilder builder = Sketch.nodes(0, 0, 2, 0, 2, 0.01, 0, 0.01, 1, 0.5, 2, 0.005, 1, 0.51, 0, 0.005);
        builder.addCell(1, 4, 1, LongStream.rangeClosed(1, 8).toArray());
        builder.addLine("wall", 1, 2);
        Mesh refined = Refinement.of(builder.build(), 3);

        assertThat(refined.warnings()).isEmpty();
        assertThat(IntStream.of(refined.boundaries().get("wall")).map(refined::startNode))
                .hasSize(8)
                .allSatisfy(node -> assertThat(refined.fileY(node))
                        .isCloseTo(refined.fileX(node) * (2 - refined.fileX(node)) / 2, within(1e-15)));
    }

    @Test
    void aCurveThatWouldFoldCellsIsStraightenedWithAWarning() {
        MeshBuilder builder = Sketch.nodes(0, 0, 2, 0, 1, 0.2, 1, 0.15, 1.5, 0.1, 0.5, 0.1);
        builder.addCell(1, 3, 1, LongStream.rangeClosed(1, 6).toArray());
        Mesh mesh = builder.build();
        Mesh refined = Refinement.of(mesh, 2);

        Ground.assertSame(refined, mesh);
        assertThat(refined.warnings()).singleElement().asString().contains("would fold");
    }

    @Test
    void aJoinedMeshIsRefused() {
        Mesh joined = Periodic.join(new Rectangle(0, 1, 0, 1, 3, 3, Shape.QUADS).mesh(), "left", "right");

        assertThatIllegalArgumentException().isThrownBy(() -> Dual.of(joined));
    }

    private static double leastSize(Mesh mesh) {
        return MeshSummary.of(mesh).limitingSize();
    }
}
