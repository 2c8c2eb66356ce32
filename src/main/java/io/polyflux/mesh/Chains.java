package io.polyflux.mesh;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Puts boundary sides in the order of a walk along them, with the cells on the left. */
public final class Chains {
    private Chains() {}

    /** Open runs come first, each from its start. A closed one starts at its largest x: an aerofoil's trailing edge. */
    public static int[] inOrder(Mesh mesh, int[] sides) {
        Map<Integer, Deque<Integer>> byStart = new HashMap<>();
        Set<Integer> ends = new HashSet<>();
        for (int side : sides) {
            byStart.computeIfAbsent(mesh.startNode(side), node -> new ArrayDeque<>())
                    .add(side);
            ends.add(mesh.endNode(side));
        }
        Comparator<Integer> first = Comparator.<Integer, Boolean>comparing(ends::contains)
                .thenComparingDouble(node -> -mesh.nodeX(node))
                .thenComparingDouble(mesh::nodeY)
                .thenComparingInt(node -> node);
        IntStream.Builder walk = IntStream.builder();
        for (int start : byStart.keySet().stream().sorted(first).toList()) {
            while (!byStart.get(start).isEmpty()) {
                for (int node = start;
                        byStart.containsKey(node) && !byStart.get(node).isEmpty(); ) {
                    int side = byStart.get(node).remove();
                    walk.add(side);
                    node = mesh.endNode(side);
                }
            }
        }
        return walk.build().toArray();
    }
}
