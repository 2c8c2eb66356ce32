package io.polyflux.parallel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntFunction;

/**
 * A fixed team of threads that runs one loop at a time. The caller is worker 0.
 *
 * <p>Each worker starts on its own run of indices, so that it meets the same data in its cache from one loop to the
 * next, and then helps the others. A worker that wakes late is not waited for.
 */
public final class Workers implements AutoCloseable {
    /** Cursors lie this many ints apart, so that no two share a cache line. */
    private static final int SPACING = 32;

    private final ForkJoinPool pool;
    private final Share[] shares;
    private final AtomicIntegerArray cursors;
    private Body body = (worker, index) -> {};
    private int indices;

    /** One pass of a loop. {@code worker} selects the scratch space that the pass may use. */
    @FunctionalInterface
    public interface Body {
        void run(int worker, int index);
    }

    public Workers(int count) {
        pool = new ForkJoinPool(Math.max(1, count - 1));
        cursors = new AtomicIntegerArray(count * SPACING);
        shares = new Share[count];
        Arrays.setAll(shares, Share::new);
    }

    public int count() {
        return shares.length;
    }

    /** Runs every index below {@code count}. If passes throw, the one with the lowest index is rethrown. */
    public void forEach(int count, Body loopBody) {
        body = loopBody;
        indices = count;
        int team = Math.max(1, Math.min(shares.length, count));
        for (int worker = 0; worker < shares.length; worker++) {
            cursors.set(worker * SPACING, start(worker));
            shares[worker].reset();
        }
        for (int worker = 1; worker < team; worker++) {
            shares[worker].helper.ask();
        }
        shares[0].run();
        Share firstFailed = shares[0];
        for (int worker = 1; worker < team; worker++) {
            shares[worker].helper.dismiss();
            if (shares[worker].failedIndex < firstFailed.failedIndex) {
                firstFailed = shares[worker];
            }
        }
        if (firstFailed.failure != null) {
            throw firstFailed.failure;
        }
    }

    /** The values of {@code function} at the indices below {@code count}, in order. */
    public <T> List<T> map(int count, IntFunction<T> function) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, (worker, index) -> results.set(index, function.apply(index)));
        return List.copyOf(results);
    }

    private int start(int worker) {
        return (int) ((long) indices * worker / shares.length);
    }

    @Override
    public void close() {
        pool.shutdown();
    }

    private final class Share implements Runnable {
        private final int worker;
        private final Helper helper = new Helper(pool, this);
        private RuntimeException failure;
        private int failedIndex;

        Share(int worker) {
            this.worker = worker;
        }

        void reset() {

            failure = null;
            failedIndex = Integer.MAX_VALUE;
        }

        @Override
        public void run() {
            for (int turn = 0; turn < shares.length; turn++) {
                int owner = (worker + turn) % shares.length;
                int end = start(owner + 1);
                for (int index = claim(owner); index < end; index = claim(owner)) {
                    pass(index);
                }
            }
        }

        private int claim(int owner) {
            return cursors.getAndIncrement(owner * SPACING);
        }

        private void pass(int index) {
            try {
                body.run(worker, index);
            } catch (RuntimeException e) {
                if (index < failedIndex) {
                    failure = e;
                    failedIndex = index;
                }
            }
        }
    }
}
