package io.polyflux.time;

import io.polyflux.checkpoint.Archive;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.Partition;
import io.polyflux.patch.PatchTable;
import io.polyflux.scheme.Discretisation;
import java.util.Arrays;

/**
 * How fast a state still changes: for each unknown, the root mean square over the cells of its change in a whole step,
 * relative to the largest so far. The components of a vector share that largest, so that one may be zero throughout.
 */
public final class Residual {
    /** A change this small beside the unknown itself is round-off, and counts as none. */
    private static final double ROUND_OFF = 4 * Math.ulp(1.0);

    private final Partition partition;
    private final Workers workers;
    private final int[] vectors;
    private final int unknowns;

    /** By patch: the sums of the squared changes of the unknowns, then those of their squared values. */
    private final PatchTable sums;

    private final double[] change;
    private final double[] size;
    private final double[] largest;
    private final double[] relative;

    Residual(Discretisation discretisation, Workers workers) {
        this.workers = workers;
        partition = discretisation.partition();
        unknowns = discretisation.equations().unknownCount();
        vectors = Arrays.stream(discretisation.equations().vectors())
                .filter(v -> v < unknowns)
                .toArray();
        sums = new PatchTable(partition, 2 * unknowns);
        change = new double[unknowns];
        size = new double[unknowns];
        largest = new double[unknowns];
        relative = new double[unknowns];
        Arrays.fill(relative, 1);
    }

    /**
     * Takes in a step.
     *
     * @param length what the change is divided by: the step's time, or its fraction of the local steps
     * @param speed of the signals, which makes a size for a vector of zero out of the mass
     * @param shares the {@link StepShares}, since a cell is no nearer to rest for taking a shorter step; empty if all are 1
     */
    void update(double[][] before, double[][] after, double length, double speed, double[] shares) {
        workers.forEach(partition.patchCount(), (worker, patch) -> sumPatch(patch, before, after, shares));
        sums.collect();
        for (int v = 0; v < unknowns; v++) {
            change[v] = Math.sqrt(sums.sum(v));
            size[v] = Math.sqrt(sums.sum(unknowns + v));
        }
        for (int v : vectors) {
            size[v] = Math.max(Math.max(size[v], size[v + 1]), v > 0 ? size[0] * speed : 0);
            size[v + 1] = size[v];
        }
        for (int v = 0; v < unknowns; v++) {
            change[v] = change[v] > ROUND_OFF * size[v] ? change[v] / length : 0;
            largest[v] = Math.max(largest[v], change[v]);
        }
        for (int v : vectors) {
            largest[v] = Math.max(largest[v], largest[v + 1]);
            largest[v + 1] = largest[v];
        }
        for (int v = 0; v < unknowns; v++) {
            relative[v] = change[v] > 0 ? change[v] / largest[v] : 0;
        }
    }

    private void sumPatch(int patch, double[][] before, double[][] after, double[] shares) {
        int end = partition.end(patch);
        for (int v = 0; v < unknowns; v++) {
            double changes = 0;
            double values = 0;
            for (int position = partition.start(patch); position < end; position++) {
                double difference = after[v][position] - before[v][position];
                if (shares.length > 0) {
                    difference /= shares[position];
                }
                changes += difference * difference;
                values += after[v][position] * after[v][position];
            }
            sums.row(patch)[v] = changes;
            sums.row(patch)[unknowns + v] = values;
        }
    }

    /** That of one unknown; 1 before the first step. */
    public double of(int unknown) {
        return relative[unknown];
    }

    /** The largest change of one unknown so far. */
    double largest(int unknown) {
        return largest[unknown];
    }

    public double worst() {
        double worst = 0;
        for (double value : relative) {
            worst = Math.max(worst, value);
        }
        return worst;
    }

    /** A run that was not steady before starts its residual afresh. */
    public void carry(Archive archive) {
        if (archive.has("residual.largest")) {
            archive.numbers("residual.largest", largest);
            archive.numbers("residual.relative", relative);
        }
    }
}
