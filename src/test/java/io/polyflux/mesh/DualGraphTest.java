package io.polyflux.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.mesh.Rectangle.Shape;
import java.util.List;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.junit.jupiter.api.Test;

class DualGraphTest {

    @Test
    void servesJgraphtAlgorithms() {
        Mesh mesh = new Rectangle(0, 1, 0, 1, 5, 3, Shape.QUADS).mesh();
        DualGraph graph = new DualGraph(mesh);

        assertThat(List.copyOf(graph.edgeSet())).hasSize(22).hasSameSizeAs(graph.edgeSet());
        assertThat(Graphs.neighborListOf(graph, 6)).containsExactlyInAnyOrder(1, 5, 7, 11);
        assertThat(graph.containsEdge(0, 1)).isTrue();
        assertThat(graph.containsEdge(0, 6)).isFalse();
        assertThat(BFSShortestPath.findPathBetween(graph, 0, 14).getLength()).isEqualTo(6);
        assertThatThrownBy(() -> graph.removeVertex(0)).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void hasLoopsAndParallelEdgesOnANarrowTorus() {
        Mesh strip = new Rectangle(0, 1, 0, 1, 2, 1, Shape.QUADS).mesh();
        DualGraph graph = new DualGraph(Periodic.join(Periodic.join(strip, "left", "right"), "bottom", "top"));

        assertThat(graph.getAllEdges(0, 1)).hasSize(2);
        assertThat(graph.getAllEdges(0, 0)).hasSize(1);
        assertThat(graph.degreeOf(0)).isEqualTo(4);
    }

    @Test
    void cellsThatShareOnlyANodeAreSeparateParts() {
        MeshBuilder builder = Sketch.nodes(0, 0, 1, 0, 1, 1, 0, 1, 2, 1, 2, 2);

        assertThat(new DualGraph(Sketch.cells(builder, "1 2 3, 3 5 6, 1 3 4").build()).partOfCell())
                .containsExactly(0, 1, 0);
    }
}
