package io.polyflux.cli;

/** Estimates the time left from the later part of a run, since the first steps run before the code is compiled. */
final class TimeLeft {
    private Mark older;
    private Mark newer;

    private record Mark(double seconds, double fraction) {}

    /** A resumed run starts with a fraction done. */
    TimeLeft(double fraction) {
        older = new Mark(0, fraction);
        newer = older;
    }

    /** In seconds; not finite while nothing has been done. */
    double estimate(double seconds, double fraction) {
        if (seconds >= 2 * newer.seconds()) {
            older = newer;
            newer = new Mark(seconds, fraction);
        }
        return (1 - fraction) * (seconds - older.seconds()) / (fraction - older.fraction());
    }
}
