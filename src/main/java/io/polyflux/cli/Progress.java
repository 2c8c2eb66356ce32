package io.polyflux.cli;

import io.polyflux.casefile.Schedule;
import io.polyflux.simulation.Simulation;
import java.io.PrintWriter;

/** Shows how far a run has come and how long it has left. */
final class Progress implements RunLoop.Observer, AutoCloseable {
    private final Simulation simulation;
    private final Schedule schedule;
    private final Display display;
    private final Stopwatch elapsed = Stopwatch.started();
    private final TimeLeft timeLeft;
    private double shownAt;

    /** Where progress goes. */
    interface Display {
        void show(double fraction, String status);

        /** The seconds until the next update. */
        double pause(double elapsed);

        default void close() {}
    }

    Progress(Simulation simulation, Schedule schedule, Display display) {
        this.simulation = simulation;
        this.schedule = schedule;
        this.display = display;
        timeLeft = new TimeLeft(schedule.fractionDone(simulation));
    }

    /** Java 17 cannot tell whether stderr is a terminal, so the launcher says. */
    static Display displayOn(PrintWriter err) {
        return Boolean.getBoolean("polyflux.terminal")
                ? new BarDisplay(err, Integer.getInteger("polyflux.columns", 0))
                : new LineDisplay(err);
    }

    @Override
    public void observe(boolean isFrame) {
        double now = elapsed.seconds();
        if (now < shownAt + display.pause(now)) {
            return;
        }
        shownAt = now;
        double fraction = schedule.fractionDone(simulation);
        double left = timeLeft.estimate(now, fraction);
        display.show(
                fraction,
                (left < Integer.MAX_VALUE ? Words.clock(left) + " left, " : "") + "t = "
                        + Words.number(simulation.time()) + ", step " + simulation.steps()
                        + simulation
                                .residual()
                                .map(residual -> ", residual " + Words.scientific(residual.worst()))
                                .orElse(""));
    }

    @Override
    public void close() {
        display.close();
    }
}
