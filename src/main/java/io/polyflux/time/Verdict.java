package io.polyflux.time;

import io.polyflux.parallel.Ranks;
import java.util.Arrays;
import java.util.Optional;

/** Joins what all ranks found in a stage, in one message. Of equals the first in the whole counts, as on one rank. */
final class Verdict {
    private static final int SWEEP = 0;
    private static final int FASTEST = 1;
    private static final int FILLING = 2;
    private static final int FULLEST = 3;
    private static final int FAILED = 4;
    private static final int THROWN = 5;
    private static final int WIDTH = 6;

    private final Ranks ranks;
    private final double[] own = new double[WIDTH];
    private final int[] counts;
    private final double[] all;
    private Optional<RuntimeException> thrown = Optional.empty();

    Verdict(Ranks ranks) {
        this.ranks = ranks;
        counts = new int[ranks.count()];
        Arrays.fill(counts, WIDTH);
        all = new double[WIDTH * counts.length];
    }

    /** Positions here are in the whole, and -1 stands for none. */
    void offerSignals(double sweep, int fastestPosition, int failedPosition) {
        own[SWEEP] = sweep;
        own[FASTEST] = fastestPosition;
        own[FAILED] = failedPosition;
    }

    void offerFilling(double filling, int position) {
        own[FILLING] = filling;
        own[FULLEST] = position;
    }

    void offerThrown(Optional<RuntimeException> failure, int position) {
        thrown = failure;
        own[THROWN] = failure.isPresent() ? position : -1;
    }

    /** Collects the offers of all ranks. If a patch threw, all throw what the first such did. */
    void reach() {
        ranks.transport().allGather(own, counts, all);
        int rank = rankOfFirst(THROWN);
        if (all[WIDTH * rank + THROWN] >= 0) {
            throw ranks.share(rank, thrown);
        }
    }

    double sweep() {
        return all[WIDTH * rankOfGreatest(SWEEP) + SWEEP];
    }

    int fastestPosition() {
        return (int) all[WIDTH * rankOfGreatest(SWEEP) + FASTEST];
    }

    double filling() {
        return all[WIDTH * rankOfGreatest(FILLING) + FILLING];
    }

    int fullestPosition() {
        return (int) all[WIDTH * rankOfGreatest(FILLING) + FULLEST];
    }

    int failedPosition() {
        return (int) all[WIDTH * rankOfFirst(FAILED) + FAILED];
    }

    /** Each value is followed by its position. */
    private int rankOfGreatest(int value) {
        int best = 0;
        for (int rank = 1; rank < counts.length; rank++) {
            int at = WIDTH * rank + value;
            int bestAt = WIDTH * best + value;
            if (all[at] > all[bestAt] || (all[at] == all[bestAt] && all[at + 1] < all[bestAt + 1])) {
                best = rank;
            }
        }
        return best;
    }

    private int rankOfFirst(int position) {
        int best = 0;
        for (int rank = 1; rank < counts.length; rank++) {
            double found = all[WIDTH * rank + position];
            double bestFound = all[WIDTH * best + position];
            if (found >= 0 && (bestFound < 0 || found < bestFound)) {
                best = rank;
            }
        }
        return best;
    }
}
