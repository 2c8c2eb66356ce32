package io.polyflux.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polyflux.mesh.Mesh;
import io.polyflux.simulation.TestMeshes;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NodeFieldTest {

    @ParameterizedTest
    @EnumSource
    void reproducesAPlaneInsideCellsOnEdgesAndAtNodes(TestMeshes kind) {
        Mesh mesh = kind.box(2, 1, 4, 3);
        double[] heights = new double[mesh.nodeCount()];
        Arrays.setAll(heights, node -> 800 + 3 * mesh.fileX(node) - 2 * mesh.fileY(node));
        Field field = new NodeField(mesh, heights);
        for (double x = 0; x <= 2; x += 0.0625) {
            for (double y = 0; y <= 1; y += 0.0625) {
                assertThat(field.at(mesh.cellAt(x, y).orElseThrow(), x, y, 0))
                        .isCloseTo(800 + 3 * x - 2 * y, within(1e-12));
            }
        }
    }
}
