package io.polyflux.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * Divides patches among ranks. Runs of equal cost along the Hilbert curve come first. Then patches move or change
 * places wherever that shortens the cut (after Kernighan and Lin 1970) and loads no rank more than the fullest.
 */
final class Balancer {
    private static final int MOST_PASSES = 20;

    /** A rank may go this far over the mean load for the sake of a shorter cut. */
    private static final double SLACK = 1.005;

    private final Graph<Integer, DefaultWeightedEdge> graph;
    private final long[] costs;
    private final int[] owners;
    private final long[] loads;
    private final double mostLoad;

    /** A patch on a border, and by how much its going to the other side would shorten the cut. */
    private record Move(int patch, int from, int to, double gain) {}

    Balancer(Graph<Integer, DefaultWeightedEdge> graph, long[] costs, int ranks) {
        this.graph = graph;
        this.costs = costs;
        owners = new int[costs.length];
        loads = new long[ranks];
        double mean = (double) Arrays.stream(costs).sum() / ranks;
        dealInRuns(mean);
        mostLoad = Math.max(SLACK * mean, (double) Arrays.stream(loads).max().orElseThrow());
        boolean improved = true;
        for (int pass = 0; pass < MOST_PASSES && improved; pass++) {
            improved = improve();
        }
    }

    int[] owners() {
        return owners;
    }

    private void dealInRuns(double mean) {
        double dealt = 0;
        int rank = 0;
        for (int patch = 0; patch < costs.length; patch++) {
            boolean isFull = dealt + (double) costs[patch] / 2 > (rank + 1) * mean;
            boolean restAreNeeded = costs.length - patch < loads.length - rank;
            if (loads[rank] > 0 && rank + 1 < loads.length && (isFull || restAreNeeded)) {
                rank++;
            }
            owners[patch] = rank;
            loads[rank] += costs[patch];
            dealt += (double) costs[patch];
        }
    }

    private boolean improve() {
        Map<Long, List<Move>> byBorder = new TreeMap<>();
        for (int patch = 0; patch < owners.length; patch++) {
            int from = owners[patch];
            for (int to : ranksBeside(patch)) {
                byBorder.computeIfAbsent(border(from, to), key -> new ArrayList<>())
                        .add(new Move(patch, from, to, gain(patch, to)));
            }
        }
        byBorder.values()
                .forEach(moves ->
                        moves.sort(Comparator.comparingDouble(Move::gain).reversed()));
        boolean improved = false;
        for (List<Move> moves : byBorder.values()) {
            for (Move move : moves) {
                if (move.gain > 0 && owners[move.patch] == move.from) {
                    improved |= tryMove(move, byBorder.getOrDefault(border(move.to, move.from), List.of()));
                }
            }
        }
        return improved;
    }

    /** Earlier moves may have changed the gains, so they are taken anew. */
    private boolean tryMove(Move move, List<Move> opposite) {
        double gain = gain(move.patch, move.to);
        give(move.patch, move.to);
        if (gain > 0 && isFair(move)) {
            return true;
        }
        for (Move back : opposite) {
            if (owners[back.patch] == move.to && gain + gain(back.patch, move.from) > 0) {
                give(back.patch, move.from);
                if (isFair(move)) {
                    return true;
                }
                give(back.patch, move.to);
            }
        }
        give(move.patch, move.from);
        return false;
    }

    private boolean isFair(Move move) {
        return loads[move.from] > 0 && (double) Math.max(loads[move.from], loads[move.to]) <= mostLoad;
    }

    private void give(int patch, int rank) {
        loads[owners[patch]] -= costs[patch];
        loads[rank] += costs[patch];
        owners[patch] = rank;
    }

    private int[] ranksBeside(int patch) {
        return Graphs.neighborListOf(graph, patch).stream()
                .mapToInt(other -> owners[other])
                .filter(rank -> rank != owners[patch])
                .distinct()
                .toArray();
    }

    private double gain(int patch, int to) {
        double gain = 0;
        for (DefaultWeightedEdge edge : graph.edgesOf(patch)) {
            int rank = owners[Graphs.getOppositeVertex(graph, edge, patch)];
            gain += graph.getEdgeWeight(edge) * (rank == to ? 1 : rank == owners[patch] ? -1 : 0);
        }
        return gain;
    }

    private long border(int from, int to) {
        return (long) from * loads.length + to;
    }
}
