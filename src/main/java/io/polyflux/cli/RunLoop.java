package io.polyflux.cli;

import io.polyflux.casefile.Schedule;
import io.polyflux.simulation.Simulation;
import java.util.List;

/** Steps a simulation to the end of its schedule, landing on each frame time. It knows nothing of files. */
final class RunLoop {
    private final Simulation simulation;
    private final Schedule schedule;
    private final Stopwatch stepping = new Stopwatch();

    /** Watches a run. */
    interface Observer {
        /**
         * Sees the first state and the state after each step.
         *
         * @param isFrame whether this is the first state, the last, or one at a frame time
         */
        void observe(boolean isFrame);
    }

    RunLoop(Simulation simulation, Schedule schedule) {
        this.simulation = simulation;
        this.schedule = schedule;
        schedule.watch(simulation);
    }

    void run(List<Observer> observers) {
        tell(observers, true);
        resume(observers);
    }

    /** Goes on from a state that the observers have seen. */
    void resume(List<Observer> observers) {
        long frame = schedule.frameAfter(simulation.time());
        double target = schedule.frameTime(frame);
        while (!isOver()) {
            stepping.start();
            try {
                simulation.step(target);
            } finally {
                stepping.stop();
            }
            boolean arrived = simulation.time() >= target;
            if (arrived) {
                frame++;
                target = schedule.frameTime(frame);
            }
            tell(observers, arrived || isOver());
        }
    }

    /** The time spent in steps, without the observers'. */
    double solveSeconds() {
        return stepping.seconds();
    }

    private boolean isOver() {
        return schedule.isOver(simulation);
    }

    private static void tell(List<Observer> observers, boolean isFrame) {
        for (Observer observer : observers) {
            observer.observe(isFrame);
        }
    }
}
