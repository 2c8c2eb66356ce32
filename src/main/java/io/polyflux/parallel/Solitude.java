package io.polyflux.parallel;

/** The transport of a process that runs alone. */
final class Solitude implements Transport, Transport.Trade {
    @Override
    public int rank() {
        return 0;
    }

    @Override
    public int count() {
        return 1;
    }

    @Override
    public void send(int to, byte[] message) {
        throw new IllegalArgumentException("there is no rank " + to);
    }

    @Override
    public byte[] receive(int from) {
        throw new IllegalArgumentException("there is no rank " + from);
    }

    @Override
    public byte[] broadcast(int from, byte[] message) {
        return message;
    }

    @Override
    public void allGather(double[] own, int[] counts, double[] all) {
        System.arraycopy(own, 0, all, 0, counts[0]);
    }

    @Override
    public void barrier() {}

    @Override
    public Trade trade(int[] peers, int[] sendCounts, int[] receiveCounts) {
        return this;
    }

    @Override
    public void start(double[] outgoing) {}

    @Override
    public void progress() {}

    @Override
    public void finish(double[] incoming) {}

    @Override
    public void announceFailure() {}

    @Override
    public boolean hasHeardOfFailure() {
        return false;
    }

    @Override
    public void abort(int status) {}

    @Override
    public void close() {}
}
