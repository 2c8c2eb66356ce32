package io.polyflux.parallel;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs one job on a pool's thread whenever it is asked to. It stays awake briefly after each run, because parking and
 * waking cost more than the gap between the loops of a step.
 */
final class Helper {
    private static final long NANOS_AWAKE = 200_000;

    private enum State {
        IDLE,
        ASKED,
        RUNNING
    }

    private final Executor pool;
    private final Runnable job;
    private final AtomicReference<State> state = new AtomicReference<>(State.IDLE);
    private final AtomicBoolean awake = new AtomicBoolean();
    private Thread caller;
    private Error fatal;

    Helper(Executor pool, Runnable job) {
        this.pool = pool;
        this.job = job;
    }

    void ask() {
        caller = Thread.currentThread();
        state.set(State.ASKED);
        if (!awake.getAndSet(true)) {
            pool.execute(this::serve);
        }
    }

    /** Withdraws the request if the job has not begun, and otherwise waits for its end. */
    void dismiss() {
        if (state.compareAndSet(State.ASKED, State.IDLE)) {
            return;
        }
        long since = System.nanoTime();
        while (state.get() != State.IDLE) {
            if (System.nanoTime() - since < NANOS_AWAKE) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
        if (fatal != null) {
            Error thrown = fatal;
            fatal = null;
            throw thrown;
        }
    }

    private void serve() {
        do {
            for (long since = System.nanoTime(); System.nanoTime() - since < NANOS_AWAKE; Thread.onSpinWait()) {
                if (state.get() == State.ASKED && state.compareAndSet(State.ASKED, State.RUNNING)) {
                    runJob();
                    since = System.nanoTime();
                }
            }
            awake.set(false);
            // A request that came just now found this thread awake, so no other will serve it.
        } while (state.get() == State.ASKED && !awake.getAndSet(true));
    }

    private void runJob() {
        Thread waiting = caller;
        try {
            job.run();
        } catch (Error e) {
            fatal = e;
        } finally {
            state.set(State.IDLE);
            LockSupport.unpark(waiting);
        }
    }
}
