package io.polyflux.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.error.InputException;
import io.polyflux.mesh.Rectangle.Shape;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodicTest {

    private static Mesh torus(Mesh mesh) {
        return Periodic.join(Periodic.join(mesh, "left", "right"), "top", "bottom");
    }

    private static void assertClosedToRoundOff(Mesh mesh) {
        assertThat(mesh.boundarySides()).isEmpty();
        assertThat(mesh.boundaries()).isEmpty();
        for (int side = 0; side < mesh.sideCount(); side++) {
            assertThat(mesh.twin(mesh.twin(side))).isEqualTo(side);
            Segment a = mesh.cells().segment(side);
            Segment b = mesh.cells().segment(mesh.twin(side));
            assertThat(Math.hypot(a.x1() - a.x0() + b.x1() - b.x0(), a.y1() - a.y0() + b.y1() - b.y0()))
                    .isLessThan(4 * Math.ulp(mesh.extent()));
        }
    }

    private static Mesh shaken(Mesh mesh, Sketch.Motion motion) {
        Random random = new Random(3);
        return Sketch.moved(
                        mesh, (x, y) -> motion.apply(x + 1e-6 * random.nextDouble(), y + 1e-6 * random.nextDouble()))
                .build();
    }

    @Property(tries = 150, seed = "3")
    void closesATurnedAndShakenRectangle(
            @ForAll Shape shape,
            @ForAll @IntRange(min = 1, max = 6) int nx,
            @ForAll @IntRange(min = 1, max = 6) int ny,
            @ForAll @IntRange(max = 359) int degrees) {
        Mesh rectangle = new Rectangle(0, 3, 0, 2, nx, ny, shape).mesh();
        Mesh open = shaken(rectangle, Sketch.rigid(Math.toRadians(degrees), 1, 5e5, 6e6));
        Mesh closed = torus(open);

        assertClosedToRoundOff(closed);
        assertThat(open.boundarySides()).hasSize(2 * (nx + ny));
        assertThat(closed.extent()).isCloseTo(Math.sqrt(13), within(1e-5));
        assertThat(IntStream.range(0, open.nodeCount())).allMatch(node -> closed.fileX(node) == open.fileX(node));
    }

    @Test
    void closesAHexagonWhoseThirdTranslationFollowsFromTheOthers() {
        MeshBuilder builder = Sketch.cells(Sketch.nodes(2, 0, 1, 2, -1, 2, -2, 0, -1, -2, 1, -2), "1 2 3 4 5 6");
        for (int i = 1; i <= 6; i++) {
            builder.addLine("s" + i, i, i % 6 + 1);
        }
        Mesh mesh = shaken(builder.build(), Sketch.rigid(0, 1, 0, 0));

        assertClosedToRoundOff(Periodic.join(Periodic.join(Periodic.join(mesh, "s1", "s4"), "s2", "s5"), "s3", "s6"));
    }

    @Test
    void pairsCellsStraightAcross() {
        Mesh mesh = Periodic.join(new Rectangle(0, 1, 0, 1, 3, 2, Shape.QUADS).mesh(), "left", "right");

        assertThat(mesh.cellOf(mesh.twin(mesh.firstSide(3) + 3))).isEqualTo(5);
        assertThat(mesh.boundaries()).containsOnlyKeys("bottom", "top");
    }

    @Test
    void givesACurvedEdgeTheShapeOfItsPartner() {
        MeshBuilder builder = Sketch.nodes(0, 0, 1, 0, 1, 1, 0, 1, 0.5, 0, 1.1001, 0.5, 0.5, 1, 0.1, 0.5);
        builder.addCell(1, 4, 1, new long[] {1, 2, 3, 4, 5, 6, 7, 8});
        builder.addLine("left", 4, 1);
        builder.addLine("right", 2, 3);
        Mesh mesh = Periodic.join(builder.build(), "left", "right");

        assertThat(mesh.originX() + mesh.curveX(1, 0)).isCloseTo(1.1, within(1e-15));
        assertThat(mesh.originY() + mesh.curveY(1, 0)).isCloseTo(0.5, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3 | left | rihgt | no boundary \"rihgt\".*left, right, bottom, top",
                "3 | left | left  | itself",
                "2 | left | top   | 3 and 2 edges",
                "3 | left | top   | rotational periodicity",
                "3 | left | right | the edge from \\(0, .* of element \\d+ at .* has no partner when moved by \\(1, 0\\)"
            })
    void refusesSidesThatDoNotMatch(int nx, String a, String b, String cause) {
        Mesh skewed = Sketch.moved(new Rectangle(0, 1, 0, 1, nx, 3, Shape.QUADS).mesh(), (x, y) ->
                        new double[] {x, y + 0.1 * x * y * (1 - y)})
                .build();

        assertThatThrownBy(() -> Periodic.join(skewed, a, b))
                .isInstanceOf(InputException.class)
                .hasMessageFindingMatch(cause);
    }
}
