package io.polyflux.time;

import io.polyflux.checkpoint.Archive;
import io.polyflux.parallel.Workers;
import io.polyflux.patch.Partition;
import io.polyflux.scheme.Discretisation;
import java.util.Arrays;

/**
 * The share of its local step that each cell takes.
 *
 * <p>Where WENO's weights are about to switch stencils, a cell's rate answers its state several times as strongly as its
 * waves suggest. A step that suits the waves then overshoots, and the next undoes it, for ever. No bound on that gain is
 * known beforehand, so a cell shortens its step while its changes alternate, and slowly takes it back.
 */
final class StepShares {
    /** Two changes alternate if the cosine of the angle between them is below this. */
    private static final double OPPOSED = -0.5;

    private static final double CUT = 0.9;
    private static final double RECOVERY = 1.001;
    private static final double LEAST = 0.02;

    private final Partition partition;
    private final Workers workers;
    private final double[] shares;
    private final double[][] lastChange;

    StepShares(Discretisation discretisation, Workers workers) {
        this.workers = workers;
        partition = discretisation.partition();
        shares = new double[partition.mesh().cellCount()];
        Arrays.fill(shares, 1);
        lastChange = new double[discretisation.equations().unknownCount()][shares.length];
    }

    /** By position; each step updates them in place. */
    double[] values() {
        return shares;
    }

    /** Takes in a step, after the residual has, whose sizes make the unknowns comparable. */
    void update(double[][] before, double[][] after, Residual residual) {
        workers.forEach(partition.patchCount(), (worker, patch) -> {
            for (int position = partition.start(patch); position < partition.end(patch); position++) {
                double factor = alternates(position, before, after, residual) ? CUT : RECOVERY;
                shares[position] = Math.max(LEAST, Math.min(1, factor * shares[position]));
            }
        });
    }

    private boolean alternates(int position, double[][] before, double[][] after, Residual residual) {
        double product = 0;
        double lastSquared = 0;
        double nowSquared = 0;
        for (int v = 0; v < lastChange.length; v++) {
            double change = after[v][position] - before[v][position];
            double perSize = residual.largest(v) > 0 ? 1 / residual.largest(v) : 0;
            double last = perSize * lastChange[v][position];
            double now = perSize * change;
            lastChange[v][position] = change;
            product += last * now;
            lastSquared += last * last;
            nowSquared += now * now;
        }
        return product < OPPOSED * Math.sqrt(lastSquared * nowSquared);
    }

    void carry(Archive archive) {
        if (archive.has("step.share")) {
            partition.carry(archive, "step.share", shares);
            for (int v = 0; v < lastChange.length; v++) {
                partition.carry(archive, "step.change." + v, lastChange[v]);
            }
        }
    }
}
