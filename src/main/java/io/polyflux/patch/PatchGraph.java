package io.polyflux.patch;

import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** The mesh's dual graph with each patch contracted to one vertex. */
public final class PatchGraph {
    private PatchGraph() {}

    public static Graph<Integer, DefaultEdge> of(Partition partition) {
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        for (int patch = 0; patch < partition.patchCount(); patch++) {
            graph.addVertex(patch);
        }
        for (int patch = 0; patch < partition.patchCount(); patch++) {
            for (int cell : LocalCells.rim(partition, patch)) {
                graph.addEdge(patch, partition.patchAt(partition.positionOf(cell)));
            }
        }
        return graph;
    }
}
