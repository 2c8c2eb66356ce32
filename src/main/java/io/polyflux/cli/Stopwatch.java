package io.polyflux.cli;

/** Adds up wall-clock time between starts and stops. */
final class Stopwatch {
    private long nanos;
    private long startedAt;
    private boolean running;

    static Stopwatch started() {
        Stopwatch stopwatch = new Stopwatch();
        stopwatch.start();
        return stopwatch;
    }

    void start() {
        startedAt = System.nanoTime();
        running = true;
    }

    void stop() {
        nanos += System.nanoTime() - startedAt;
        running = false;
    }

    double seconds() {
        return (double) (nanos + (running ? System.nanoTime() - startedAt : 0)) / 1e9;
    }
}
