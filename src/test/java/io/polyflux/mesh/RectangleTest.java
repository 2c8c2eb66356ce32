package io.polyflux.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.mesh.Rectangle.Shape;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RectangleTest {

    @Property(tries = 150, seed = "2")
    void fillsItsAreaWithConvexCellsAndNoSliver(
            @ForAll Shape shape,
            @ForAll @IntRange(min = 1, max = 9) int nx,
            @ForAll @IntRange(min = 1, max = 9) int ny) {
        Mesh mesh = new Rectangle(-1, nx - 1, 3, ny + 3, nx, ny, shape).mesh();
        MeshSummary summary = MeshSummary.of(mesh);

        assertThat(summary.cells()).isEqualTo((shape == Shape.TRIANGLES ? 2 : 1) * nx * ny);
        assertThat(summary.area()).isCloseTo(nx * ny, within(1e-13));
        assertThat(summary.boundaries()).isEqualTo(Map.of("left", ny, "right", ny, "bottom", nx, "top", nx));
        assertThat(summary.unnamedBoundaryEdges()).isZero();
        assertThat(summary.nonConvexCells()).isZero();
        assertThat(summary.limitingSize()).isGreaterThan(shape == Shape.TRIANGLES ? 0.29 : 0.38);
        assertThat(mesh.warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void putsEachNameExactlyOnItsSide(Shape shape) {
        Mesh mesh = new Rectangle(0.1, 0.7, -0.3, 0.9, 3, 7, shape).mesh();
        Map<String, int[]> sides = mesh.boundaries();

        assertThat(IntStream.of(sides.get("left"))).allMatch(side -> mesh.fileX(mesh.endNode(side)) == 0.1);
        assertThat(IntStream.of(sides.get("right"))).allMatch(side -> mesh.fileX(mesh.endNode(side)) == 0.7);
        assertThat(IntStream.of(sides.get("bottom"))).allMatch(side -> mesh.fileY(mesh.endNode(side)) == -0.3);
        assertThat(IntStream.of(sides.get("top"))).allMatch(side -> mesh.fileY(mesh.endNode(side)) == 0.9);
    }

    @Test
    void innerPolygonsAreHexagons() {
        Mesh mesh = new Rectangle(0, 1, 0, 1, 10, 10, Shape.POLYGONS).mesh();

        assertThat(IntStream.range(0, 100).filter(cell -> mesh.sidesOf(cell) == 6))
                .hasSize(72);
    }

    @Test
    void refusesEmptyAndHugeRectangles() {
        assertThatThrownBy(() -> new Rectangle(1, 1, 0, 1, 2, 2, Shape.QUADS)).hasMessageContaining("increasing");
        assertThatThrownBy(() -> new Rectangle(0, 1, 0, 1, 0, 2, Shape.QUADS)).hasMessageContaining("0 by 2");
        assertThatThrownBy(() -> new Rectangle(0, 1, 0, 1, 1 << 16, 1 << 16, Shape.QUADS))
                .hasMessageContaining("at most");
    }
}
