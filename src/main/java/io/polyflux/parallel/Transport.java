package io.polyflux.parallel;

/** Carries messages between the processes of one run. Only the thread that opened it may use it. */
public interface Transport {
    int rank();

    int count();

    /** May wait until the message is received. */
    void send(int to, byte[] message);

    byte[] receive(int from);

    /** Returns rank {@code from}'s message on every rank. */
    byte[] broadcast(int from, byte[] message);

    /** Fills {@code all} with the first {@code counts[r]} of each rank's {@code own}, in the order of the ranks. */
    void allGather(double[] own, int[] counts, double[] all);

    /** Waits for all ranks, and leaves the processor to others meanwhile. */
    void barrier();

    /** Prepares to trade so many numbers with each peer, again and again. One trade is under way at a time. */
    Trade trade(int[] peers, int[] sendCounts, int[] receiveCounts);

    /** Tells every later rank that this one has failed, without waiting for them to listen. */
    void announceFailure();

    /** Whether an earlier rank has {@linkplain #announceFailure announced} its failure. */
    boolean hasHeardOfFailure();

    /** Ends every rank at once. */
    void abort(int status);

    /** The last call, which every rank makes. */
    void close();

    /** Messages that travel while the rank computes. Each array holds the peers' numbers end to end. */
    interface Trade {
        void start(double[] outgoing);

        /** Lets the messages move, without waiting. */
        void progress();

        void finish(double[] incoming);
    }
}
