package io.polyflux.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.error.InputException;
import io.polyflux.mesh.Rectangle.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshChecksTest {

    /** A 5 by 5 lattice, where node 1 + x + 5 y is at (x, y), and after it a second one numbered from 26. */
    private static MeshBuilder lattice(Sketch.Motion motion, String cells) {
        double[] xy = IntStream.range(0, 50)
                .mapToObj(node -> motion.apply(node % 5, node / 5 % 5))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return Sketch.cells(Sketch.nodes(xy), cells);
    }

    private static List<Sketch.Motion> placements() {
        return List.of(Sketch.rigid(0, 1, 0, 0), Sketch.rigid(0.7, 1e-6, 0, 0), Sketch.rigid(2, 0.3, 5e5, 6e6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 2 7, 1 2 3                | sketch:12: element 2 at .* has zero area",
                "1 2 7 7                     | sketch:11: element 1 at .* uses the same node twice",
                "1 2 7 32                    | two corners at the same place",
                "1 2 6 7                     | crosses itself",
                "1 5 15 3 11                 | touches itself",
                "1 2 99                      | sketch:11: element 1 with a corner at .* node 99",
                "1 2                         | element 1 has 2 corners",
                "1 2 7, 1 2 6                | sketch:12: overlapping cells: the mesh is folded",
                "6 7 1, 6 7 11, 6 7 12       | sketch:13: non-manifold",
                "1 5 25 21, 7 8 12           | sketch:12: overlapping cells: element 2 at .* lies over element 1",
                "1 2 7, 26 27 32             | lies over",
                "1 5 21, 1 8 12              | lies over",
                "6 10 15 11, 2 3 23 22       | lies over",
                "1 5 25 21, 26 30 50 46      | lies over"
            })
    void refusesAtAnyScaleAndPlace(String cells, String cause) {
        for (Sketch.Motion motion : placements()) {
            assertThatThrownBy(() -> lattice(motion, cells).build())
                    .isInstanceOf(InputException.class)
                    .hasMessageFindingMatch(cause);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 2 7 6, 27 28 33 32             | unmerged seam: 2 edges",
                "1 2 12 11, 2 3 8 7, 7 8 13 12    | hanging nodes: 3 edges",
                "1 2 7 12 11, 2 3 8 7, 7 8 13 12  |",
                "1 2 7 6, 7 8 13 12               |",
                "1 5 25 21 16 19 9 6, 12 13 7     |"
            })
    void warnsOfSeamsAndOfNothingElse(String cells, String warning) {
        for (Sketch.Motion motion : placements()) {
            List<String> warnings = lattice(motion, cells).build().warnings();
            if (warning == null) {
                assertThat(warnings).isEmpty();
            } else {
                assertThat(warnings).singleElement().asString().contains(warning);
            }
        }
    }

    @Property(tries = 60, seed = "1")
    void findsOneStrayCellAnywhereInAMesh(
            @ForAll Shape shape, @ForAll @IntRange(max = 990) int x, @ForAll @IntRange(max = 990) int y) {
        MeshBuilder builder =
                Sketch.moved(new Rectangle(0, 1000, 0, 1000, 30, 30, shape).mesh(), Sketch.rigid(0, 1, 0, 0));
        builder.addNode(-1, x, y, 0);
        builder.addNode(-2, x + 2, y, 0);
        builder.addNode(-3, x, y + 3, 0);
        builder.addCell(9999, -1, -2, -3);

        assertThatThrownBy(builder::build).hasMessageContainingAll("overlapping cells", "element 9999");
    }

    @Test
    void acceptsTheThinCellsOfABoundaryLayer() {
        Mesh thin = new Rectangle(0, 1, 0, 1e-7, 4, 4, Shape.TRIANGLES).mesh();

        assertThat(Sketch.moved(thin, Sketch.rigid(1, 1, 3, 4)).build().warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, 1e200})
    void refusesAbsurdCoordinates(double y) {
        assertThatThrownBy(() -> Sketch.nodes().at(4).addNode(8, 0, y, 0))
                .hasMessageStartingWith("sketch:4: node 8 is at (0.0, " + y);
    }

    @Test
    void refusesANodeInTwoPlaces() {
        MeshBuilder builder = Sketch.cells(Sketch.nodes(0, 0, 1, 0, 0, 1), "1 2 3");
        builder.addNode(1, 0, 0, 0);
        builder.at(5).addNode(2, 1.5, 0, 0);

        assertThatThrownBy(builder::build).hasMessage("sketch:5: node 2 is defined twice, at (1, 0) and at (1.5, 0)");
    }
}
