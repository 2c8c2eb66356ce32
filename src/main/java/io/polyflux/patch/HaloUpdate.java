package io.polyflux.patch;

import io.polyflux.parallel.Transport;

/** Copies the values of cells from the ranks that own them into the {@link Halo} of each that reads them. */
public final class HaloUpdate {
    private final Transport.Trade trade;
    private final Entries sent;
    private final Entries received;
    private final double[] outgoing;
    private final double[] incoming;

    /** Where a message's numbers are in a state: cell after cell, its averages and then its modes. */
    @SuppressWarnings("ArrayRecordComponent") // Read in place at every stage.
    record Entries(int[] rows, int[] positions, int[] modeRows, int modes, int[] modeIndices) {
        int count() {
            return positions.length * (rows.length + modeRows.length * modes);
        }
    }

    HaloUpdate(Transport.Trade trade, Entries sent, Entries received) {
        this.trade = trade;
        this.sent = sent;
        this.received = received;
        outgoing = new double[sent.count()];
        incoming = new double[received.count()];
    }

    /** All ranks update together. */
    public void run(double[][] state) {
        start(state);
        finish(state);
    }

    /** Sends what the border patches hold, and returns at once. */
    public void start(double[][] state) {
        int at = 0;
        for (int cell = 0; cell < sent.positions.length; cell++) {
            for (int row : sent.rows) {
                outgoing[at++] = state[row][sent.positions[cell]];
            }
            for (int row : sent.modeRows) {
                for (int k = cell * sent.modes; k < (cell + 1) * sent.modes; k++) {
                    outgoing[at++] = state[row][sent.modeIndices[k]];
                }
            }
        }
        trade.start(outgoing);
    }

    /** Long messages move only while the library is called. */
    public void progress() {
        trade.progress();
    }

    public void finish(double[][] state) {
        trade.finish(incoming);
        int at = 0;
        for (int cell = 0; cell < received.positions.length; cell++) {
            for (int row : received.rows) {
                state[row][received.positions[cell]] = incoming[at++];
            }
            for (int row : received.modeRows) {
                for (int k = cell * received.modes; k < (cell + 1) * received.modes; k++) {
                    state[row][received.modeIndices[k]] = incoming[at++];
                }
            }
        }
    }
}
