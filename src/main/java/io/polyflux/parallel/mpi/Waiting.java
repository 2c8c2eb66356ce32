package io.polyflux.parallel.mpi;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for messages. MPI's own waits spin, which starves the JVM's compiler and any rank on the same core. */
final class Waiting {
    private static final long NANOS_AWAKE = 5_000_000;
    private static final long NANOS_A_NAP = 200_000;

    private Waiting() {}

    @SuppressWarnings("ThreadPriorityCheck") // Nothing depends on the yield but speed.
    static void until(BooleanSupplier isDone) {
        long start = System.nanoTime();
        while (!isDone.getAsBoolean()) {
            if (System.nanoTime() - start < NANOS_AWAKE) {
                Thread.yield();
            } else {
                LockSupport.parkNanos(NANOS_A_NAP);
            }
        }
    }
}
