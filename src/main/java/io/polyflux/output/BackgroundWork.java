package io.polyflux.output;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;

/** Runs tasks in order on one thread. After a task fails no other runs, and the caller gets its exception. */
final class BackgroundWork implements AutoCloseable {
    private final int capacity;
    private final Semaphore room;
    private final ExecutorService executor = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "polyflux-output");
        thread.setDaemon(true);
        return thread;
    });
    private volatile Throwable failure;
    private boolean reported;

    /** At most {@code capacity} tasks are unfinished at once, which bounds the memory that they hold. */
    BackgroundWork(int capacity) {
        this.capacity = capacity;
        this.room = new Semaphore(capacity);
    }

    void submit(Runnable task) {
        check();
        room.acquireUninterruptibly();
        executor.execute(() -> {
            try {
                if (failure == null) {
                    task.run();
                }
            } catch (RuntimeException | Error e) {
                failure = e;
            } finally {
                room.release();
            }
        });
    }

    /** Throws, once, what a task threw. */
    void check() {
        if (failure == null || reported) {
            return;
        }
        reported = true;
        if (failure instanceof Error error) {
            throw error;
        }
        throw (RuntimeException) failure;
    }

    /** Waits for all tasks. */
    void finish() {
        room.acquireUninterruptibly(capacity);
        room.release(capacity);
        check();
    }

    @Override
    public void close() {
        executor.shutdown();
        finish();
    }
}
