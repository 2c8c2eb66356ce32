package io.polyflux.patch;

/** The range and the mean of one row of a state, over the cells of all ranks. */
public final class Spread {
    private static final int NEGATED_LEAST = 0;
    private static final int GREATEST = 1;
    private static final int SUM = 2;

    private final Partition partition;
    private final PatchTable table;

    public Spread(Partition partition) {
        this.partition = partition;
        table = new PatchTable(partition, SUM + 1);
    }

    /** All ranks measure together. */
    public void measure(double[] row) {
        for (int patch = 0; patch < partition.patchCount(); patch++) {
            double least = row[partition.start(patch)];
            double greatest = least;
            double sum = 0;
            for (int position = partition.start(patch); position < partition.end(patch); position++) {
                double value = row[position];
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
                sum += value;
            }
            table.row(patch)[NEGATED_LEAST] = -least;
            table.row(patch)[GREATEST] = greatest;
            table.row(patch)[SUM] = sum;
        }
        table.collect();
    }

    public double range() {
        return table.greatest(GREATEST) + table.greatest(NEGATED_LEAST);
    }

    public double mean() {
        return table.sum(SUM) / partition.mesh().wholeCellCount();
    }
}
