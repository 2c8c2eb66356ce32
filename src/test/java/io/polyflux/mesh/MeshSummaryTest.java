package io.polyflux.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshSummaryTest {

    @Test
    void reportsRangesAndTheWorstCell() {
        MeshBuilder builder = Sketch.cells(Sketch.nodes(0, 0, 4, 0, 4, 4, 0, 4, 7, 0), "1 2 3 4, 2 5 3");
        builder.addLine("wall", 1, 2);
        builder.addLine("floor", 1, 2);
        MeshSummary summary = MeshSummary.of(builder.build());

        assertThat(List.of(summary.minX(), summary.maxX(), summary.minY(), summary.maxY(), summary.area()))
                .containsExactly(0.0, 7.0, 0.0, 4.0, 22.0);
        assertThat(summary.unnamedBoundaryEdges()).isEqualTo(4);
        assertThat(summary.parts()).isEqualTo(1);
        assertThat(summary.limitingCell()).isEqualTo(1);
        assertThat(summary.limitingSize()).isEqualTo(1);
        assertThat(summary.smallestAngleDegrees()).isCloseTo(Math.toDegrees(Math.asin(0.6)), within(1e-12));
        assertThat(summary.largestAspectRatio()).isCloseTo(5 / Math.sqrt(12), within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6})
    void aRegularPolygonHasAspectRatioOne(int sides) {
        double[] xy = IntStream.range(0, sides)
                .mapToObj(i -> Sketch.rigid(2 * Math.PI * i / sides, 1, 0, 0).apply(1, 0))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        MeshBuilder builder = Sketch.nodes(xy);
        builder.addCell(1, IntStream.rangeClosed(1, sides).asLongStream().toArray());

        assertThat(MeshSummary.of(builder.build()).largestAspectRatio()).isCloseTo(1, within(1e-14));
    }
}
