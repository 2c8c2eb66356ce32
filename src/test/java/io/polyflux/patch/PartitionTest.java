package io.polyflux.patch;

import static org.assertj.core.api.Assertions.assertThat;

import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.TestMeshes;
import java.util.stream.IntStream;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.junit.jupiter.api.Test;

class PartitionTest {
    private final Mesh mesh = TestMeshes.GRADED_MIXED.box(1, 1, 100, 100);
    private final Partition partition = new Partition(mesh);

    @Test
    void everyCellHasOnePositionInOnePatch() {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int position = partition.positionOf(cell);
            int patch = partition.patchAt(position);
            assertThat(partition.cellAt(position)).isEqualTo(cell);
            assertThat(position).isBetween(partition.start(patch), partition.end(patch) - 1);
        }
    }

    @Test
    void theCurveStepsFromEachSquareToANeighbour() {
        Mesh squares = TestMeshes.QUADS.box(1, 1, 64, 64);
        int[] order = HilbertCurve.order(squares);
        long neighbours = IntStream.range(1, order.length)
                .filter(i -> Math.abs(order[i] - order[i - 1]) == 1 || Math.abs(order[i] - order[i - 1]) == 64)
                .count();
        assertThat(neighbours).isGreaterThan(order.length * 3L / 4);
    }

    @Test
    void patchesAreCompactAndTheirGraphIsConnected() {
        int rim = IntStream.range(0, partition.patchCount())
                .map(patch -> LocalCells.rim(partition, patch).length)
                .sum();
        assertThat(rim).isLessThan(mesh.cellCount() / 6);
        assertThat(new ConnectivityInspector<>(PatchGraph.of(partition)).isConnected())
                .isTrue();
    }
}
