package io.polyflux.parallel.mpi;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import io.polyflux.parallel.Transport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sends and receives without blocking, through native buffers that the collector cannot move meanwhile. */
final class MpiTrade implements Transport.Trade {
    private final Handles handles;
    private final Memory sent;
    private final Memory received;
    private final Memory requests;
    private final List<Message> messages = new ArrayList<>();
    private final int[] done = {1};

    private record Message(boolean outgoing, int peer, Pointer data, int count, Pointer request) {}

    MpiTrade(Handles handles, int[] peers, int[] sendCounts, int[] receiveCounts) {
        this.handles = handles;
        sent = bufferFor(sendCounts);
        received = bufferFor(receiveCounts);
        requests = new Memory((2L * peers.length + 1) * handles.requestBytes());
        add(false, peers, receiveCounts, received);
        add(true, peers, sendCounts, sent);
    }

    private static Memory bufferFor(int[] counts) {
        return new Memory((Arrays.stream(counts).asLongStream().sum() + 1) * Double.BYTES);
    }

    private void add(boolean outgoing, int[] peers, int[] counts, Memory buffer) {
        long offset = 0;
        for (int k = 0; k < peers.length; k++) {
            if (counts[k] > 0) {
                Pointer request = requests.share((long) messages.size() * handles.requestBytes());
                messages.add(new Message(outgoing, peers[k], buffer.share(offset), counts[k], request));
                offset += (long) counts[k] * Double.BYTES;
            }
        }
    }

    @Override
    public void start(double[] outgoing) {
        sent.write(0, outgoing, 0, outgoing.length);
        for (int k = 0; k < messages.size(); k++) {
            Message m = messages.get(k);
            if (m.outgoing) {
                Calls.isend(m.data, m.count, handles.doubles(), m.peer, Mpi.TRADE, handles.world(), m.request);
            } else {
                Calls.irecv(m.data, m.count, handles.doubles(), m.peer, Mpi.TRADE, handles.world(), m.request);
            }
        }
        done[0] = 0;
    }

    @Override
    public void progress() {
        if (done[0] == 0) {
            Calls.testall(messages.size(), requests, done, handles.noStatus());
        }
    }

    @Override
    public void finish(double[] incoming) {
        Waiting.until(() -> {
            progress();
            return done[0] != 0;
        });
        received.read(0, incoming, 0, incoming.length);
    }
}
