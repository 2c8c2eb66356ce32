package io.polyflux.mesh;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AbstractGraph;

/** The part of JGraphT's interface that is the same for any undirected, unweighted view. */
abstract class ReadOnlyGraph<V, E> extends AbstractGraph<V, E> {

    @Override
    public boolean containsVertex(V vertex) {
        return vertexSet().contains(vertex);
    }

    @Override
    public boolean containsEdge(E edge) {
        return edgeSet().contains(edge);
    }

    /** Null if either vertex is absent, as JGraphT specifies. */
    @Override
    public Set<E> getAllEdges(V source, V target) {
        if (!containsVertex(source) || !containsVertex(target)) {
            return null;
        }
        Set<E> edges = new LinkedHashSet<>(edgesOf(source));
        edges.removeIf(edge -> !Graphs.getOppositeVertex(this, edge, source).equals(target));
        return edges;
    }

    @Override
    public E getEdge(V source, V target) {
        Set<E> edges = getAllEdges(source, target);
        return edges == null || edges.isEmpty() ? null : edges.iterator().next();
    }

    /** A loop counts twice. */
    @Override
    public int degreeOf(V vertex) {
        return edgesOf(vertex).size() + getAllEdges(vertex, vertex).size();
    }

    @Override
    public int inDegreeOf(V vertex) {
        return degreeOf(vertex);
    }

    @Override
    public int outDegreeOf(V vertex) {
        return degreeOf(vertex);
    }

    @Override
    public Set<E> incomingEdgesOf(V vertex) {
        return edgesOf(vertex);
    }

    @Override
    public Set<E> outgoingEdgesOf(V vertex) {
        return edgesOf(vertex);
    }

    @Override
    public double getEdgeWeight(E edge) {
        return DEFAULT_EDGE_WEIGHT;
    }

    @Override
    public Supplier<V> getVertexSupplier() {
        return null;
    }

    @Override
    public Supplier<E> getEdgeSupplier() {
        return null;
    }

    @Override
    public V addVertex() {
        throw readOnly();
    }

    @Override
    public boolean addVertex(V vertex) {
        throw readOnly();
    }

    @Override
    public E addEdge(V source, V target) {
        throw readOnly();
    }

    @Override
    public boolean addEdge(V source, V target, E edge) {
        throw readOnly();
    }

    @Override
    public boolean removeVertex(V vertex) {
        throw readOnly();
    }

    @Override
    public boolean removeEdge(E edge) {
        throw readOnly();
    }

    @Override
    public E removeEdge(V source, V target) {
        throw readOnly();
    }

    @Override
    public void setEdgeWeight(E edge, double weight) {
        throw readOnly();
    }

    private static UnsupportedOperationException readOnly() {
        return new UnsupportedOperationException("this graph is a read-only view");
    }
}
