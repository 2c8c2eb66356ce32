package io.polyflux.time;

import io.polyflux.checkpoint.Archive;
import java.util.OptionalDouble;

/** Tells a time step that has collapsed from one that is merely short, so that a run stops instead of crawling for ever. */
public final class StepWatch {
    /** A film of water or a start from rest may shorten a few steps by any factor. */
    private static final int PATIENCE = 100;

    /** Rain on dry ground starts with steps thousands of times as long as those of the flood that follows. */
    private static final double DEEPEST_FALL = 1e-6;

    private static final double MOST_STEPS_AFTER_FALL = 1e7;
    private static final double MOST_STEPS = 1e10;

    private OptionalDouble least = OptionalDouble.empty();
    private double end;
    private double longest;
    private double allowed;
    private long shortSteps;

    StepWatch() {}

    /**
     * Says what the run is to achieve.
     *
     * @param mustReach the time that the run has to reach; 0 if something else may end it
     * @param leastStep takes the place of the watch's own judgement
     */
    public void expect(double mustReach, OptionalDouble leastStep) {
        end = mustReach;
        least = leastStep;
    }

    /** Sees a step that has been taken, and how long it could have been had no target cut it short. */
    void observe(double time, double taken, double allowedStep, double target) {
        allowed = allowedStep;
        longest = Math.max(longest, taken);
        boolean isShort = least.isPresent()
                ? allowed < least.getAsDouble()
                : hasFallen(Math.max(time, Math.max(end, target) - time)) || allowed * MOST_STEPS < end - time;
        shortSteps = isShort ? shortSteps + 1 : 0;
    }

    private boolean hasFallen(double span) {
        return allowed < DEEPEST_FALL * longest && allowed * MOST_STEPS_AFTER_FALL < span;
    }

    boolean hasCollapsed() {
        return shortSteps >= PATIENCE;
    }

    /** Once it {@link #hasCollapsed}. */
    String describe() {
        String step = Diagnosis.number(allowed);
        if (least.isPresent()) {
            return "the time step, " + step + ", has stayed below time.min_step";
        }
        return allowed < DEEPEST_FALL * longest
                ? "the time step collapsed from " + Diagnosis.number(longest) + " to " + step
                : "the time step, " + step + ", would need " + Diagnosis.number(end / allowed)
                        + " steps to reach time.end";
    }

    /** The short steps are not carried, so that a resumed run is judged by its own limits. */
    void carry(Archive archive) {
        longest = archive.number("step.longest", longest);
    }
}
