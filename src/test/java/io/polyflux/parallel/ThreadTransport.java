package io.polyflux.parallel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Ranks as threads of this process. Unlike MPI, it notices ranks that make different calls, or wait for ever. */
public final class ThreadTransport implements Transport {
    private static final int PATIENCE_IN_POLLS = 6000;

    private final World world;
    private final int rank;

    private record Route(int from, int to) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Message(String call, byte[] bytes) {}

    private static final class World {
        final Map<Route, BlockingQueue<Message>> routes = new ConcurrentHashMap<>();
        final Map<Integer, Boolean> failed = new ConcurrentHashMap<>();
        final int count;
        volatile int abortStatus = -1;

        World(int count) {
            this.count = count;
        }
    }

    /** What every call throws once a rank has aborted. */
    private static final class Aborted extends Error {
        private static final long serialVersionUID = 1;
    }

    private ThreadTransport(World world, int rank) {
        this.world = world;
        this.rank = rank;
    }

    /** What the work gives on each rank; after an abort, what {@code onAbort} makes of its status. */
    public static <T> List<T> run(int count, Function<Ranks, T> work, IntFunction<T> onAbort) {
        World world = new World(count);
        List<CompletableFuture<T>> results = new ArrayList<>();
        for (int rank = 0; rank < count; rank++) {
            Ranks ranks = new Ranks(new ThreadTransport(world, rank));
            results.add(CompletableFuture.supplyAsync(
                    () -> {
                        try {
                            return work.apply(ranks);
                        } catch (Aborted e) {
                            return onAbort.apply(world.abortStatus);
                        }
                    },
                    task -> new Thread(task).start()));
        }
        return results.stream().map(CompletableFuture::join).toList();
    }

    private BlockingQueue<Message> route(int from, int to) {
        stopIfAborted();
        return world.routes.computeIfAbsent(new Route(from, to), route -> new LinkedBlockingQueue<>());
    }

    private void stopIfAborted() {
        if (world.abortStatus >= 0) {
            throw new Aborted();
        }
    }

    private void put(int to, String call, byte[] bytes) {
        route(rank, to).add(new Message(call, bytes.clone()));
    }

    private byte[] take(int from, String call) {
        try {
            for (int poll = 0; poll < PATIENCE_IN_POLLS; poll++) {
                Message message = route(from, rank).poll(20, TimeUnit.MILLISECONDS);
                if (message != null && !message.call.equals(call)) {
                    throw new AssertionError("rank " + rank + " is in " + call + ", " + from + " in " + message.call);
                } else if (message != null) {
                    return message.bytes;
                }
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
        throw new AssertionError("rank " + rank + " hangs in " + call + ", waiting for " + from);
    }

    private void putNumbers(int to, String call, double[] numbers, int from, int count) {
        put(
                to,
                call + count,
                Packer.bytesOf(message -> message.reals(Arrays.copyOfRange(numbers, from, from + count))));
    }

    private void takeNumbers(int from, String call, double[] numbers, int at, int count) {
        System.arraycopy(new Unpacker(take(from, call + count)).reals(), 0, numbers, at, count);
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public int count() {
        return world.count;
    }

    @Override
    public void send(int to, byte[] message) {
        put(to, "send", message);
    }

    @Override
    public byte[] receive(int from) {
        return take(from, "send");
    }

    @Override
    public byte[] broadcast(int from, byte[] message) {
        for (int to = 0; to < count() && rank == from; to++) {
            put(to, "broadcast", message);
        }
        return take(from, "broadcast");
    }

    @Override
    public void allGather(double[] own, int[] counts, double[] all) {
        for (int to = 0; to < count(); to++) {
            putNumbers(to, "gather ", own, 0, counts[rank]);
        }
        for (int from = 0, at = 0; from < count(); at += counts[from++]) {
            takeNumbers(from, "gather ", all, at, counts[from]);
        }
    }

    @Override
    public void barrier() {
        for (int to = 0; to < count(); to++) {
            put(to, "barrier", new byte[0]);
        }
        for (int from = 0; from < count(); from++) {
            take(from, "barrier");
        }
    }

    @Override
    public Trade trade(int[] peers, int[] sendCounts, int[] receiveCounts) {
        return new Trade() {
            @Override
            public void start(double[] outgoing) {
                for (int k = 0, at = 0; k < peers.length; at += sendCounts[k++]) {
                    putNumbers(peers[k], "trade ", outgoing, at, sendCounts[k]);
                }
            }

            @Override
            public void progress() {}

            @Override
            public void finish(double[] incoming) {
                for (int k = 0, at = 0; k < peers.length; at += receiveCounts[k++]) {
                    takeNumbers(peers[k], "trade ", incoming, at, receiveCounts[k]);
                }
            }
        };
    }

    @Override
    public void announceFailure() {
        stopIfAborted();
        world.failed.put(rank, true);
    }

    @Override
    public boolean hasHeardOfFailure() {
        stopIfAborted();
        return world.failed.keySet().stream().anyMatch(other -> other < rank);
    }

    @Override
    public void abort(int status) {
        world.abortStatus = status;
        throw new Aborted();
    }

    @Override
    public void close() {
        barrier();
    }
}
