package io.polyflux.patch;

import io.polyflux.parallel.Ranks;
import io.polyflux.parallel.Transport;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The cells of other ranks that this one reads, and those of its own that they read. A plain run's is empty. */
public final class Halo {
    private static final int[] NONE = {};

    private final Ranks ranks;
    private final BitSet read;
    private final int[] peers;
    private final int[] sendCounts;
    private final int[] receiveCounts;
    private final int[] sent;
    private final int[] received;
    private final int[] borderPatches;
    private final int[] innerPatches;
    private final Transport.Trade marks;

    /** All ranks make theirs together, each from the positions that it reads. */
    public Halo(Partition partition, BitSet positionsRead) {
        ranks = partition.ranks();
        read = (BitSet) positionsRead.clone();
        read.clear(0, partition.ownCount());
        Map<Integer, IntStream.Builder> byOwner = new TreeMap<>();
        read.stream()
                .forEach(position -> byOwner.computeIfAbsent(
                                partition.ownerOf(partition.wholePosition(position)), owner -> IntStream.builder())
                        .add(position));
        Map<Integer, int[]> wanted = new TreeMap<>();
        byOwner.forEach(
                (owner, positions) -> wanted.put(owner, positions.build().toArray()));
        Map<Integer, Integer> asked = countsAskedOfThisRank(wanted);

        SortedSet<Integer> others = new TreeSet<>(wanted.keySet());
        others.addAll(asked.keySet());
        peers = others.stream().mapToInt(peer -> peer).toArray();
        sendCounts =
                Arrays.stream(peers).map(peer -> asked.getOrDefault(peer, 0)).toArray();
        receiveCounts = Arrays.stream(peers)
                .map(peer -> wanted.getOrDefault(peer, NONE).length)
                .toArray();
        received = wanted.values().stream().flatMapToInt(Arrays::stream).toArray();

        double[] requests = new double[Arrays.stream(sendCounts).sum()];
        Transport.Trade backwards = ranks.transport().trade(peers, receiveCounts, sendCounts);
        backwards.start(
                Arrays.stream(received).mapToDouble(partition::wholePosition).toArray());
        backwards.finish(requests);
        sent = Arrays.stream(requests)
                .mapToInt(wholePosition -> partition.ownPosition((int) wholePosition))
                .toArray();

        BitSet border = new BitSet();
        Arrays.stream(sent).map(partition::patchAt).forEach(border::set);
        borderPatches = border.stream().toArray();
        border.flip(0, partition.patchCount());
        innerPatches = border.stream().toArray();
        marks = ranks.transport().trade(peers, sendCounts, receiveCounts);
    }

    private Map<Integer, Integer> countsAskedOfThisRank(Map<Integer, int[]> wanted) {
        List<double[]> wishes = ranks.allGather(wanted.keySet().stream()
                .flatMapToInt(owner -> IntStream.of(owner, wanted.get(owner).length))
                .asDoubleStream()
                .toArray());
        Map<Integer, Integer> asked = new TreeMap<>();
        for (int rank = 0; rank < wishes.size(); rank++) {
            double[] pairs = wishes.get(rank);
            for (int k = 0; k < pairs.length; k += 2) {
                if (pairs[k] == ranks.rank()) {
                    asked.put(rank, (int) pairs[k + 1]);
                }
            }
        }
        return asked;
    }

    /** Whether this is the position of another rank's cell that is kept up to date here. */
    public boolean has(int position) {
        return read.get(position);
    }

    /** The patches with a cell that another rank reads. All that have a neighbour on another rank are among them. */
    public int[] borderPatches() {
        return borderPatches;
    }

    public int[] innerPatches() {
        return innerPatches;
    }

    /** Adds to a set of positions those of the halo that their owners have in theirs. All ranks do so together. */
    public void addMarks(BitSet positions) {
        double[] marked = new double[received.length];
        marks.start(Arrays.stream(sent)
                .mapToDouble(position -> positions.get(position) ? 1 : 0)
                .toArray());
        marks.finish(marked);
        IntStream.range(0, marked.length).filter(k -> marked[k] != 0).forEach(k -> positions.set(received[k]));
    }

    /**
     * Prepares to bring some rows of states up to date.
     *
     * @param rows those that are indexed by position
     * @param modeRows those in which a cell has the entries that {@code modesAt} gives for its position
     */
    public HaloUpdate update(int[] rows, int[] modeRows, IntFunction<int[]> modesAt) {
        int modes = modesAt.apply(0).length;
        int width = rows.length + modeRows.length * modes;
        return new HaloUpdate(
                ranks.transport().trade(peers, times(width, sendCounts), times(width, receiveCounts)),
                new HaloUpdate.Entries(rows, sent, modeRows, modes, modesOf(sent, modesAt)),
                new HaloUpdate.Entries(rows, received, modeRows, modes, modesOf(received, modesAt)));
    }

    private static int[] times(int factor, int[] counts) {
        return Arrays.stream(counts).map(count -> factor * count).toArray();
    }

    private static int[] modesOf(int[] positions, IntFunction<int[]> modesAt) {
        return Arrays.stream(positions)
                .mapToObj(modesAt)
                .flatMapToInt(Arrays::stream)
                .toArray();
    }
}
