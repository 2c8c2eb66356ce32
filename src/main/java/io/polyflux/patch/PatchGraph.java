package io.polyflux.patch;

import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** The dual graph of a rank's own cells with each patch contracted to one vertex. */
public final class PatchGraph {
    private PatchGraph() {}

    /** An edge weighs as many cells as its two patches have in each other's rims. */
    public static Graph<Integer, DefaultWeightedEdge> of(Partition partition) {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (int patch = 0; patch < partition.patchCount(); patch++) {
            graph.addVertex(patch);
        }
        for (int patch = 0; patch < partition.patchCount(); patch++) {
            for (int cell : LocalCells.rim(partition, patch)) {
                int other = partition.patchAt(partition.positionOf(cell));
                DefaultWeightedEdge edge = graph.getEdge(patch, other);
                if (edge != null) {
                    graph.setEdgeWeight(edge, graph.getEdgeWeight(edge) + 1);
                } else if (other < partition.patchCount()) {
                    Graphs.addEdge(graph, patch, other, 1);
                }
            }
        }
        return graph;
    }
}
