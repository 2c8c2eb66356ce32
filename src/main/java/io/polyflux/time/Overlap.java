package io.polyflux.time;

import io.polyflux.parallel.Workers;
import io.polyflux.patch.Halo;
import io.polyflux.patch.HaloUpdate;
import io.polyflux.scheme.Scheme;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A pass over the patches that leaves the new state's halo up to date. The border patches go first, and their cells
 * travel while the inner ones are computed.
 */
final class Overlap {
    private final Workers workers;
    private final Halo halo;
    private final HaloUpdate update;

    /** The pass changes the rows that pass the test, and in those of modes only the first so many of each cell. */
    Overlap(Scheme scheme, Halo halo, Workers workers, IntPredicate changesRow, int mostModes) {
        this.workers = workers;
        this.halo = halo;
        update = updateOf(scheme, halo, changesRow, mostModes);
    }

    /** Completes a state of which each rank has set only its own cells. */
    static void fillHalo(Scheme scheme, Halo halo, double[][] state) {
        updateOf(scheme, halo, row -> true, Integer.MAX_VALUE).run(state);
    }

    private static HaloUpdate updateOf(Scheme scheme, Halo halo, IntPredicate changesRow, int mostModes) {
        int averages = scheme.discretisation().conservedCount();
        IntFunction<int[]> modesAt = position ->
                Arrays.stream(scheme.modeIndices(position)).limit(mostModes).toArray();
        return halo.update(
                IntStream.range(0, averages).filter(changesRow).toArray(),
                IntStream.range(averages, averages + scheme.modeRows())
                        .filter(changesRow)
                        .toArray(),
                modesAt);
    }

    void overAll(Workers.Body onPatch, double[][] next) {
        over(halo.borderPatches(), halo.innerPatches(), onPatch, next);
    }

    void over(int[] first, int[] inner, Workers.Body onPatch, double[][] next) {
        if (first.length > 0) {
            workers.forEach(first.length, (worker, i) -> onPatch.run(worker, first[i]));
        }
        update.start(next);
        workers.forEach(inner.length, (worker, i) -> {
            onPatch.run(worker, inner[i]);
            if (worker == 0) {
                update.progress();
            }
        });
        update.finish(next);
    }
}
