package io.polyflux.mesh;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jgrapht.GraphType;
import org.jgrapht.graph.DefaultGraphType;
import org.jgrapht.traverse.BreadthFirstIterator;

/**
 * A JGraphT view of a mesh that copies nothing: a vertex for each cell, and an edge for each pair of twins, known by
 * the lower of its two sides. Narrow periodic meshes have loops and parallel edges.
 */
public final class DualGraph extends ReadOnlyGraph<Integer, Integer> {
    private final Mesh mesh;
    private final int edgeCount;

    public DualGraph(Mesh mesh) {
        this.mesh = mesh;
        this.edgeCount = (mesh.sideCount() - mesh.boundarySides().length) / 2;
    }

    /** For each cell, the number of its connected part. Parts count from 0 in the order of their first cells. */
    public int[] partOfCell() {
        int[] part = new int[mesh.cellCount()];
        int current = -1;
        BreadthFirstIterator<Integer, Integer> search = new BreadthFirstIterator<>(this);
        while (search.hasNext()) {
            Integer cell = search.next();
            if (search.getDepth(cell) == 0) {
                current++;
            }
            part[cell] = current;
        }
        return part;
    }

    public int partCount() {
        return IntStream.of(partOfCell()).max().orElseThrow() + 1;
    }

    @Override
    public Set<Integer> vertexSet() {
        return new Numbers(mesh.cellCount(), mesh.cellCount(), cell -> true);
    }

    @Override
    public Set<Integer> edgeSet() {
        return new Numbers(mesh.sideCount(), edgeCount, side -> side < mesh.twin(side));
    }

    @Override
    public Set<Integer> edgesOf(Integer cell) {
        assertVertexExist(cell);
        Set<Integer> edges = new LinkedHashSet<>();
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell) + mesh.sidesOf(cell); side++) {
            if (mesh.twin(side) >= 0) {
                edges.add(Math.min(side, mesh.twin(side)));
            }
        }
        return edges;
    }

    @Override
    public Integer getEdgeSource(Integer edge) {
        return mesh.cellOf(edge);
    }

    @Override
    public Integer getEdgeTarget(Integer edge) {
        return mesh.cellOf(mesh.twin(edge));
    }

    @Override
    public GraphType getType() {
        return DefaultGraphType.pseudograph().asUnmodifiable();
    }

    /** The numbers from 0 up to a limit that pass a test. */
    private static final class Numbers extends AbstractSet<Integer> {
        private final int limit;
        private final int size;
        private final IntPredicate included;

        Numbers(int limit, int size, IntPredicate included) {
            this.limit = limit;
            this.size = size;
            this.included = included;
        }

        @Override
        public boolean contains(Object item) {
            return item instanceof Integer number && number >= 0 && number < limit && included.test(number);
        }

        @Override
        public Iterator<Integer> iterator() {
            return IntStream.range(0, limit).filter(included).iterator();
        }

        @Override
        public int size() {
            return size;
        }
    }
}
