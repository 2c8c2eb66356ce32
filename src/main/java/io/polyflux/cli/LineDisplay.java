package io.polyflux.cli;

import java.io.PrintWriter;

/** Progress as plain lines, for a log: every few seconds at first, and once a minute in a long run. */
record LineDisplay(PrintWriter err) implements Progress.Display {

    @Override
    public void show(double fraction, String status) {
        err.println((int) (100 * fraction) + "%, " + status);
    }

    @Override
    public double pause(double elapsed) {
        return Math.min(60, Math.max(3, elapsed / 20));
    }
}
