package io.polyflux.cli;

import java.io.PrintWriter;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressState;

/** Progress as a bar that redraws one line of a terminal, and clears it at the end. */
final class BarDisplay implements Progress.Display {
    private static final int RESOLUTION = 1_000_000;
    private static final int REDRAW_MILLIS = 200;
    private static final int STATUS_COLUMNS = 50;
    private static final int LONGEST_BAR = 60;
    private static final String ERASE_REST = "\u001b[K";

    private final PrintWriter err;
    private final ProgressBar bar;
    private boolean closed;

    /** Assumes 80 columns if the width is 0, as some terminals report. */
    BarDisplay(PrintWriter err, int columns) {
        this.err = err;
        // The last column stays empty, or some terminals would wrap.
        int width = (columns > 0 ? columns : 80) - 1;
        bar = ProgressBar.builder()
                .setInitialMax(RESOLUTION)
                .setUpdateIntervalMillis(REDRAW_MILLIS)
                .continuousUpdate()
                .setRenderer((state, ignored) -> render(state, width))
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, width))
                .build();
    }

    @Override
    public void show(double fraction, String status) {
        bar.setExtraMessage(status).stepTo((long) (fraction * RESOLUTION));
    }

    @Override
    public double pause(double elapsed) {
        return REDRAW_MILLIS / 2000.0;
    }

    @Override
    public void close() {
        bar.close();
        // The library's thread may be drawing still.
        synchronized (this) {
            draw("");
            closed = true;
        }
    }

    private synchronized void draw(String line) {
        if (!closed) {
            err.print("\r" + line + ERASE_REST);
            err.flush();
        }
    }

    private static String render(ProgressState state, int width) {
        double fraction = state.getNormalizedProgress();
        int length = Math.min(LONGEST_BAR, width - STATUS_COLUMNS);
        int filled = (int) (fraction * length);
        String drawn = length <= 0 ? "" : "[" + "=".repeat(filled) + " ".repeat(length - filled) + "] ";
        String line = String.format(Locale.ROOT, "%3d%% %s%s", (int) (100 * fraction), drawn, state.getExtraMessage());
        return line.substring(0, Math.min(width, line.length()));
    }
}
