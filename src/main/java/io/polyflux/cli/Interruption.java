package io.polyflux.cli;

import java.util.concurrent.Semaphore;

/** Lets a run finish its step and save itself when the process gets SIGINT, SIGTERM or SIGHUP. */
final class Interruption implements AutoCloseable {
    private final Semaphore done = new Semaphore(0);
    private final Thread hook = new Thread(this::holdExit, "polyflux-interruption");
    private volatile boolean requested;

    /** Ends a run that has saved itself. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stopped(double time) {
            super("interrupted at t = " + Words.number(time) + "; run the same command with --resume to go on");
        }
    }

    static Interruption watch() {
        Interruption interruption = new Interruption();
        Runtime.getRuntime().addShutdownHook(interruption.hook);
        return interruption;
    }

    boolean isRequested() {
        return requested;
    }

    /** The JVM exits once its hooks return, with 128 plus the signal's number. */
    private void holdExit() {
        requested = true;
        done.acquireUninterruptibly();
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            done.release();
        }
    }
}
