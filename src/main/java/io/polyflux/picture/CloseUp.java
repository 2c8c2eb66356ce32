package io.polyflux.picture;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds a body that would be lost in its far field: a small hole in the mesh where the cells are finest. */
public final class CloseUp {
    /** The share of the cells that count as fine. */
    private static final double FINE = 0.2;
    /** A body that takes more of the mesh's extent than this shows well enough. */
    private static final double LARGE = 1.0 / 10;

    private static final int PIXELS = 600;

    private CloseUp() {}

    /** A window round the body, or round the fine cells if they are a speck without a hole; else none. */
    public static Optional<Window> of(Polygons cells) {
        Window whole = cells.bounds();
        Window fine = fineCells(cells);
        boolean channel = whole.size() > 5 * Math.min(whole.width(), whole.height());
        if (channel || fine.size() > whole.size() / 2) {
            return Optional.empty();
        }
        Optional<Window> body = Optional.empty();
        // The fine cells may be only those at the body's nose, so the search widens.
        for (double margin = fine.size() / 4; body.isEmpty() && margin < whole.size() / 2; margin *= 2) {
            body = holeIn(cells, fine.grown(margin, margin).clippedTo(whole), whole);
        }
        return body.or(() -> Optional.of(fine).filter(speck -> speck.size() < LARGE / 2 * whole.size()))
                .filter(found -> found.size() < LARGE * whole.size())
                .map(found -> framed(found).clippedTo(whole));
    }

    private static Window framed(Window body) {
        double width = Math.max(2.2 * body.width(), 4 * body.height());
        return body.grown((width - body.width()) / 2, (0.75 * width - body.height()) / 2);
    }

    private static Window fineCells(Polygons cells) {
        double[] areas =
                IntStream.range(0, cells.count()).mapToDouble(cells::area).toArray();
        double[] sorted = areas.clone();
        Arrays.sort(sorted);
        double limit = 1.001 * sorted[(int) (FINE * sorted.length)];
        return cells.boundsOf(IntStream.range(0, areas.length)
                .filter(cell -> areas[cell] <= limit)
                .toArray());
    }

    /** The bounds of the gaps that lie wholly inside a window, or against the mesh's own bounds on one side only. */
    private static Optional<Window> holeIn(Polygons cells, Window window, Window whole) {
        View view = new View(window, PIXELS, PIXELS);
        int[] under = cells.under(view);
        boolean[] open = {
            window.north() < whole.north(),
            window.south() > whole.south(),
            window.west() > whole.west(),
            window.east() < whole.east()
        };
        // Half a body lies on a line of symmetry, which is then the only side that the window shares with the mesh.
        boolean onSymmetry =
                IntStream.range(0, open.length).filter(side -> !open[side]).count() == 1;
        for (int k = 0; k < PIXELS; k++) {
            int[] rim = {k, PIXELS * (PIXELS - 1) + k, PIXELS * k, PIXELS * k + PIXELS - 1};
            for (int side = 0; side < rim.length; side++) {
                if (open[side] || !onSymmetry) {
                    fillGap(under, rim[side]);
                }
            }
        }
        Window hole = Window.EMPTY;
        for (int pixel = 0; pixel < under.length; pixel++) {
            if (under[pixel] < 0) {
                hole = hole.including(view.x(pixel), view.y(pixel));
            }
        }
        return Optional.of(hole.grown(view.pixelWidth(), view.pixelHeight())).filter(found -> !found.isEmpty());
    }

    /** Covers the gap that a pixel is in, if any. */
    private static void fillGap(int[] under, int start) {
        Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            int pixel = waiting.pop();
            if (pixel >= 0 && pixel < under.length && under[pixel] < 0) {
                under[pixel] = 0;
                for (int row = -1; row <= 1; row++) {
                    for (int column = -1; column <= 1; column++) {
                        waiting.push(pixel + row * PIXELS + column);
                    }
                }
            }
        }
    }
}
