package io.polyflux.cli;

import io.polyflux.casefile.Schedule;
import io.polyflux.checkpoint.Archive;
import io.polyflux.simulation.Simulation;
import java.util.function.Consumer;

/** Names the cell that sets the step, once the steps that are left become very many, and again at each hundredfold. */
final class SlowStepWarning implements RunLoop.Observer {
    /** A few short steps mean nothing, so it goes by the mean of so many. */
    private static final int WINDOW = 50;

    private static final String THRESHOLD = "slow_step.threshold";

    private final Simulation simulation;
    private final Schedule schedule;
    private final Consumer<String> warnings;
    private double threshold = 1e7;
    private double windowStart;
    private long windowStep;

    SlowStepWarning(Simulation simulation, Schedule schedule, Consumer<String> warnings) {
        this.simulation = simulation;
        this.schedule = schedule;
        this.warnings = warnings;
        windowStart = simulation.time();
        windowStep = simulation.steps();
    }

    /** So that a resumed run does not warn of the same again. */
    void carry(Archive archive) {
        if (archive.has(THRESHOLD)) {
            threshold = archive.number(THRESHOLD, threshold);
            windowStart = archive.number("slow_step.window_start", windowStart);
            windowStep = archive.count("slow_step.window_step", windowStep);
        }
    }

    @Override
    public void observe(boolean isFrame) {
        if (simulation.steps() < windowStep + WINDOW) {
            return;
        }
        double step = (simulation.time() - windowStart) / WINDOW;
        double left = (schedule.end() - simulation.time()) / step;
        windowStart = simulation.time();
        windowStep = simulation.steps();
        if (left > threshold && schedule.mustReachEnd(simulation)) {
            threshold = 100 * left;
            warnings.accept("at t = " + Words.number(simulation.time()) + ", "
                    + simulation.describeLimitingCell() + " limits the time step to "
                    + Words.scientific(step) + ", which leaves about " + Words.scientific(left) + " steps");
        }
    }
}
