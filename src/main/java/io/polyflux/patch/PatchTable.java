package io.polyflux.patch;

import io.polyflux.parallel.Ranks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Numbers that each patch finds, in columns. They are read in the order of the whole mesh's patches, so a total depends
 * neither on the threads nor on the ranks. All ranks make a table together.
 */
public final class PatchTable {
    private final Ranks ranks;
    private final double[][] rows;

    /** This rank's entries that count, each as its patch times the number of columns, plus its column. */
    private final int[] entries;

    private final double[] own;
    private final int[] counts;
    private final double[] all;

    /** By column, where its entries are among those of all ranks. */
    private final int[][] inOrder;

    /** Says which entries can be other than zero. Only those travel. */
    @FunctionalInterface
    public interface Pattern {
        boolean has(int patch, int column);
    }

    public PatchTable(Partition partition, int columns) {
        this(partition, columns, (patch, column) -> true);
    }

    public PatchTable(Partition partition, int columns, Pattern pattern) {
        ranks = partition.ranks();
        rows = new double[partition.patchCount()][columns];
        entries = IntStream.range(0, rows.length * columns)
                .filter(entry -> pattern.has(entry / columns, entry % columns))
                .toArray();
        own = new double[entries.length];
        Arrays.setAll(own, k -> (double) partition.wholePatch(entries[k] / columns) * columns + entries[k] % columns);
        List<double[]> byRank = ranks.allGather(own);
        counts = byRank.stream().mapToInt(keys -> keys.length).toArray();
        all = byRank.stream().flatMapToDouble(Arrays::stream).toArray();
        IntStream.Builder[] byColumn = new IntStream.Builder[columns];
        Arrays.setAll(byColumn, column -> IntStream.builder());
        IntStream.range(0, all.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> all[k]))
                .forEachOrdered(k -> byColumn[(int) (all[k] % columns)].add(k));
        inOrder = Arrays.stream(byColumn).map(found -> found.build().toArray()).toArray(int[][]::new);
    }

    /** For the patch to fill. */
    public double[] row(int patch) {
        return rows[patch];
    }

    /** Brings the rows of all ranks together, for the methods below. */
    public void collect() {
        for (int k = 0; k < entries.length; k++) {
            own[k] = rows[entries[k] / inOrder.length][entries[k] % inOrder.length];
        }
        if (all.length > 0) {
            ranks.transport().allGather(own, counts, all);
        }
    }

    public DoubleStream column(int column) {
        return Arrays.stream(inOrder[column]).mapToDouble(k -> all[k]);
    }

    public double sum(int column) {
        double sum = 0;
        for (int k : inOrder[column]) {
            sum += all[k];
        }
        return sum;
    }

    public double greatest(int column) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int k : inOrder[column]) {
            greatest = all[k] > greatest ? all[k] : greatest;
        }
        return greatest;
    }
}
