package io.polyflux.output;

import io.polyflux.parallel.Ranks;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;

/** Files that the ranks write in pieces. Each is listed only when all of its pieces are whole. */
final class PendingPieces {
    private final OutputFolder folder;
    private final Ranks ranks;
    private final BackgroundWork background;
    private final Queue<Runnable> listings = new ArrayDeque<>();
    private final AtomicInteger written = new AtomicInteger();
    private int listed;

    PendingPieces(OutputFolder folder, Ranks ranks, BackgroundWork background) {
        this.folder = folder;
        this.ranks = ranks;
        this.background = background;
        if (!ranks.isAlone()) {
            ranks.together(folder::claimPieces);
        }
    }

    /**
     * Writes this rank's piece of a file in the background.
     *
     * @param afterListing follows on the first rank, in the background
     */
    void add(
            String name,
            OutputFolder.Content piece,
            List<CellArray> atPoints,
            List<CellArray> inCells,
            Runnable afterListing) {
        String own = FileNames.piece(name, ranks.rank());
        background.submit(() -> {
            folder.write(own, piece);
            written.incrementAndGet();
        });
        List<PieceList.Heading> ofPoints = headings(atPoints);
        List<PieceList.Heading> ofCells = headings(inCells);
        listings.add(() -> {
            PieceList.write(folder, name, ranks.count(), ofPoints, ofCells);
            afterListing.run();
        });
    }

    /** Lists what all ranks have written so far. */
    void listWritten() {
        int everywhere = listings.isEmpty() ? listed : (int) ranks.least(written.get());
        for (; listed < everywhere; listed++) {
            Runnable listing = listings.remove();
            if (ranks.isFirst()) {
                background.submit(listing);
            }
        }
    }

    /** Waits for the pieces of all ranks. */
    void listAll() {
        if (!listings.isEmpty()) {
            background.finish();
            ranks.transport().barrier();
            listWritten();
        }
    }

    private static List<PieceList.Heading> headings(List<CellArray> arrays) {
        return arrays.stream()
                .map(array -> new PieceList.Heading(array.name(), array.components()))
                .toList();
    }
}
