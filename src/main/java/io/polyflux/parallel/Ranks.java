package io.polyflux.parallel;

import io.polyflux.error.BeyondPartException;
import io.polyflux.error.BreakdownException;
import io.polyflux.error.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The processes that share one run, as one of them sees them. A plain run is a single rank.
 *
 * <p>A method that speaks of "all ranks" is collective: every rank must call it, in the same order.
 */
public final class Ranks {
    private final Transport transport;
    private final int[] ones;
    private final double[] own = new double[1];
    private final double[] all;
    private Optional<Throwable> sharedFailure = Optional.empty();
    private int failedRank;
    private boolean closed;

    private enum Kind {
        INPUT,
        BREAKDOWN,
        FILE,
        BEYOND_PART,
        OTHER
    }

    public Ranks(Transport transport) {
        this.transport = transport;
        ones = new int[transport.count()];
        Arrays.fill(ones, 1);
        all = new double[ones.length];
    }

    public static Ranks alone() {
        return new Ranks(new Solitude());
    }

    public Transport transport() {
        return transport;
    }

    public int rank() {
        return transport.rank();
    }

    public int count() {
        return ones.length;
    }

    public boolean isAlone() {
        return ones.length == 1;
    }

    /** The first rank reads the mesh, and writes what a run has only one of. */
    public boolean isFirst() {
        return rank() == 0;
    }

    /** Whether this holds on any of all ranks. */
    public boolean any(boolean holds) {
        return firstWhere(holds) >= 0;
    }

    /** The least over all ranks. */
    public double least(double value) {
        double least = value;
        for (double other : fromEach(value)) {
            least = Math.min(least, other);
        }
        return least;
    }

    /** The sum over all ranks. Sums of fractions depend on the number of ranks, so they go by patch instead. */
    public long sum(long count) {
        double sum = 0;
        for (double other : fromEach((double) count)) {
            sum += other;
        }
        return (long) sum;
    }

    /** The numbers of all ranks, by rank. */
    public List<double[]> allGather(double[] numbers) {
        int[] counts =
                Arrays.stream(fromEach(numbers.length)).mapToInt(n -> (int) n).toArray();
        double[] joined = new double[Arrays.stream(counts).sum()];
        transport.allGather(numbers, counts, joined);
        List<double[]> byRank = new ArrayList<>();
        int from = 0;
        for (int count : counts) {
            byRank.add(Arrays.copyOfRange(joined, from, from + count));
            from += count;
        }
        return byRank;
    }

    /** What one of all ranks packs. */
    public Unpacker broadcast(int from, Consumer<Packer> content) {
        return new Unpacker(transport.broadcast(from, rank() == from ? Packer.bytesOf(content) : new byte[0]));
    }

    /** Shows the first rank what each of all ranks packs, one at a time and in their order. */
    public void gather(Consumer<Packer> content, Consumer<Unpacker> onFirst) {
        if (!isFirst()) {
            transport.send(0, Packer.bytesOf(content));
            return;
        }
        for (int from = 0; from < count(); from++) {
            onFirst.accept(new Unpacker(from == 0 ? Packer.bytesOf(content) : transport.receive(from)));
        }
    }

    /** Has the first rank answer a question of each of all ranks, one at a time. */
    public Unpacker askFirst(Consumer<Packer> question, BiConsumer<Unpacker, Packer> answer) {
        byte[] asked = Packer.bytesOf(question);
        if (!isFirst()) {
            transport.send(0, asked);
        }
        return new Unpacker(scatter(rank -> {
            Unpacker heard = new Unpacker(rank == 0 ? asked : transport.receive(rank));
            return Packer.bytesOf(reply -> answer.accept(heard, reply));
        }));
    }

    /** Gives each of all ranks the message that the first makes for it. */
    public byte[] scatter(IntFunction<byte[]> messageFor) {
        if (!isFirst()) {
            return transport.receive(0);
        }
        for (int to = 1; to < count(); to++) {
            transport.send(to, messageFor.apply(to));
        }
        return messageFor.apply(0);
    }

    /** Does short work, with nothing collective in it, on all ranks. If it fails on any, it fails on all. */
    public void together(Runnable work) {
        if (isAlone()) {
            work.run();
        } else {
            agree(failureOf(work));
        }
    }

    /** As {@link #together}, for work that may keep some ranks waiting for long. */
    public <T> T patiently(Supplier<T> work) {
        if (isAlone()) {
            return work.get();
        }
        List<T> result = new ArrayList<>();
        Optional<RuntimeException> failure = failureOf(() -> result.add(work.get()));
        transport.barrier();
        agree(failure);
        return result.get(0);
    }

    /** Has the first of all ranks do some work while the others wait. If it fails, it fails on all. */
    public void onFirst(Runnable work) {
        Optional<RuntimeException> failure = isFirst() ? failureOf(work) : Optional.empty();
        transport.barrier();
        agree(failure);
    }

    /** Gives all ranks the failure of rank {@code from}, for them to throw. The others' own do not count. */
    public RuntimeException share(int from, Optional<RuntimeException> failure) {
        Unpacker told = broadcast(from, message -> {
            Kind kind = kindOf(failure.orElseThrow());
            message.text(kind.name())
                    .text(
                            kind == Kind.OTHER
                                    ? failure.get().toString()
                                    : failure.get().getMessage());
        });
        RuntimeException shared = rank() == from ? failure.orElseThrow() : like(Kind.valueOf(told.text()), told);
        sharedFailure = Optional.of(shared);
        failedRank = from;
        return shared;
    }

    /**
     * The rank on which a failure arose, if every rank is throwing it. Only then may they go on to anything collective.
     * A breakdown is always found by all.
     */
    public OptionalInt originOf(Throwable failure) {
        if (sharedFailure.filter(failure::equals).isPresent()) {
            return OptionalInt.of(failedRank);
        }
        if (isAlone() || failure instanceof BreakdownException) {
            return OptionalInt.of(0);
        }
        return failure.getCause() == null ? OptionalInt.empty() : originOf(failure.getCause());
    }

    /** Waits for all ranks, and ends their work together. Only the first call counts. */
    public void close() {
        if (!closed) {
            closed = true;
            transport.close();
        }
    }

    private void agree(Optional<RuntimeException> failure) {
        int from = firstWhere(failure.isPresent());
        if (from >= 0) {
            throw share(from, failure);
        }
    }

    private int firstWhere(boolean holds) {
        double[] flags = fromEach(holds ? 1 : 0);
        for (int rank = 0; rank < flags.length; rank++) {
            if (flags[rank] != 0) {
                return rank;
            }
        }
        return -1;
    }

    private double[] fromEach(double value) {
        own[0] = value;
        transport.allGather(own, ones, all);
        return all;
    }

    private static Optional<RuntimeException> failureOf(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (RuntimeException failure) {
            return Optional.of(failure);
        }
    }

    private static Kind kindOf(RuntimeException failure) {
        if (failure instanceof InputException) {
            return Kind.INPUT;
        }
        if (failure instanceof BreakdownException) {
            return Kind.BREAKDOWN;
        }
        if (failure instanceof UncheckedIOException) {
            return Kind.FILE;
        }
        return failure instanceof BeyondPartException ? Kind.BEYOND_PART : Kind.OTHER;
    }

    private static RuntimeException like(Kind kind, Unpacker told) {
        String message = told.text();
        return switch (kind) {
            case INPUT -> new InputException(message);
            case BREAKDOWN -> new BreakdownException(message);
            case FILE -> new UncheckedIOException(message, new IOException(message));
            case BEYOND_PART -> new BeyondPartException();
            case OTHER -> new IllegalStateException(message);
        };
    }
}
