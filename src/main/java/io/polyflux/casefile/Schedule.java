package io.polyflux.casefile;

import io.polyflux.simulation.Simulation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/**
 * When a run stops and when it writes frames and readings.
 *
 * @param end infinite if only the steps are limited
 * @param steps {@link #ANY_STEPS} if only the time is limited
 * @param every the time between frames; infinite for just the first and the last
 * @param gaugeEvery the time between rows of readings; 0 for a row after every step
 * @param minStep the step below which the run counts as broken down; empty to leave that to the solver
 */
public record Schedule(double end, long steps, double every, double gaugeEvery, OptionalDouble minStep) {
    public static final long ANY_STEPS = Long.MAX_VALUE;
    static final int MAX_FRAMES = 100_000;
    private static final int MAX_ROWS = 10_000_000;

    /** A steady run that has no other limit gives up after this many steps. */
    private static final int STEADY_STEPS = 100_000;

    /** A frame this close to the end, relatively, is the end but for round-off. */
    private static final double SAME_TIME = 1e-9;

    private static final MathContext TYPED_DIGITS = new MathContext(12);

    static Schedule read(Section time, Section output) {
        double end = time.optional("end", entry -> entry.number(Range.POSITIVE)).orElse(Double.POSITIVE_INFINITY);
        long steps = time.has(SteadyKeys.STEADY) && !time.has("end")
                ? time.orDefault("steps", STEADY_STEPS, entry -> (long) entry.count())
                : time.optional("steps", entry -> (long) entry.count()).orElse(ANY_STEPS);
        double every =
                output.optional("every", entry -> interval(entry, end, steps)).orElse(Double.POSITIVE_INFINITY);
        double gaugeEvery = output.orDefault("gauge_every", 0, entry -> gaugeInterval(entry, end));
        OptionalDouble minStep = time.optional("min_step", entry -> OptionalDouble.of(entry.number(Range.NOT_NEGATIVE)))
                .orElse(OptionalDouble.empty());
        return new Schedule(end, steps, every, gaugeEvery, minStep);
    }

    /**
     * The time of frame {@code k}, from 1 up. A product, not a running sum, so that round-off does not build up. Three times 0.1
     * is 0.3, so that a run which ends there and is extended takes the steps of one that goes straight on.
     */
    public double frameTime(long k) {
        double time = withoutRoundOff(k * every);
        return time >= end * (1 - SAME_TIME) ? end : time;
    }

    /** Has a simulation stop if its step gets too short for this schedule. */
    public void watch(Simulation run) {
        run.stepWatch().expect(mustReachEnd(run) ? end : 0, minStep);
    }

    /** Whether nothing but {@link #end} can finish the run. */
    public boolean mustReachEnd(Simulation run) {
        return steps == ANY_STEPS && Double.isFinite(end) && run.residual().isEmpty();
    }

    /** The first frame that is later than a time by more than round-off, or else the end. */
    public long frameAfter(double time) {
        return (long) (time * (1 + SAME_TIME) / every) + 1;
    }

    private static double withoutRoundOff(double product) {
        double rounded = Double.isFinite(product)
                ? new BigDecimal(product).round(TYPED_DIGITS).doubleValue()
                : product;
        return Math.abs(rounded - product) <= 2 * Math.ulp(product) ? rounded : product;
    }

    public boolean isOver(Simulation run) {
        return run.time() >= end || run.steps() >= steps || run.hasConverged();
    }

    /** How far a run has come towards the limit that is nearer, from 0 to 1. */
    public double fractionDone(Simulation run) {
        return Math.max(Math.max(run.time() / end, (double) run.steps() / (double) steps), run.fractionConverged());
    }

    private static double interval(Entry entry, double end, long steps) {
        double every = entry.number(Range.POSITIVE);
        if (Double.isFinite(end) && end / every > MAX_FRAMES && steps > MAX_FRAMES) {
            throw entry.mistake("gives more than " + MAX_FRAMES + " frames, which is the limit");
        }
        return every;
    }

    private static double gaugeInterval(Entry entry, double end) {
        double every = entry.number(Range.NOT_NEGATIVE);
        if (every > 0 && Double.isFinite(end) && end / every > MAX_ROWS) {
            throw entry.mistake("gives more than " + MAX_ROWS + " rows, which is the limit; 0 gives one for each step");
        }
        return every;
    }
}
