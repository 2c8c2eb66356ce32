package io.polyflux.cli;

import io.polyflux.parallel.Ranks;
import io.polyflux.parallel.Transport;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Ends all ranks after a failure on any, with one message. */
final class Ending {
    /** Ranks that fail at about the same time have this long to find out which is the first. */
    private static final double SECONDS_TO_LISTEN = 1;

    /** The first then ends the others; this is in case it cannot. */
    private static final double SECONDS_TO_DEFER = 30;

    /** A launcher drops what it has not yet passed on when the ranks are aborted. */
    private static final double SECONDS_TO_DELIVER = 0.2;

    private static final long NANOS_A_NAP = 10_000_000;

    private Ending() {}

    static PrintWriter silence() {
        return new PrintWriter(Writer.nullWriter());
    }

    /** Returns the exit status if all ranks have the failure. Otherwise they may be waiting for this one, so it aborts. */
    static int after(Throwable failure, Ranks ranks, boolean debug, PrintWriter err) {
        OptionalInt origin = ranks.originOf(failure);
        if (origin.isPresent()) {
            return Failures.report(failure, debug, origin.getAsInt() == ranks.rank() ? err : silence());
        }
        Transport transport = ranks.transport();
        transport.announceFailure();
        if (await(SECONDS_TO_LISTEN, transport::hasHeardOfFailure)) {
            pause(SECONDS_TO_DEFER, transport);
        }
        err.print("rank " + ranks.rank() + ": ");
        int status = Failures.report(failure, debug, err);
        err.flush();
        pause(SECONDS_TO_DELIVER, transport);
        transport.abort(status);
        return status;
    }

    /** Keeps calling the transport, whose messages move only then. */
    private static void pause(double seconds, Transport transport) {
        await(seconds, () -> {
            transport.hasHeardOfFailure();
            return false;
        });
    }

    static boolean await(double seconds, BooleanSupplier event) {
        Stopwatch waited = Stopwatch.started();
        while (waited.seconds() < seconds) {
            if (event.getAsBoolean()) {
                return true;
            }
            LockSupport.parkNanos(NANOS_A_NAP);
        }
        return false;
    }
}
