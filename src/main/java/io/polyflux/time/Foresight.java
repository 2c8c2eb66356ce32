package io.polyflux.time;

import io.polyflux.field.Course;
import io.polyflux.field.Drivers;
import io.polyflux.mesh.Mesh;
import io.polyflux.parallel.Ranks;
import io.polyflux.physics.PointKernels;
import io.polyflux.scheme.Discretisation;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Shortens a step for what the boundaries and sources are about to do. Signals tell only of what has begun, so on a dry
 * or still mesh a step could pass over a whole flood.
 */
final class Foresight {
    /** A program's series is sampled this often over the run; its fields and its source, at each place, less often. */
    private static final double SAMPLES = 1 << 18;

    private static final double SAMPLES_AT_A_PLACE = 1 << 12;

    /** A step is long if so few of them make the run, and looking more closely then costs next to nothing. */
    private static final double FEW_STEPS = 100;

    /** Signals that will be this much too fast for a step are worth halving it for. Less is left to a retry. */
    private static final double MARGIN = 2;

    private final Drivers drivers;
    private final Ranks ranks;
    private final Optional<SourceCourse> source;
    private final DoubleUnaryOperator stableStepAt;
    private final double speedSquaredPerHeight;
    private final double smallestCell;
    private final Resolution resolution = new Resolution();
    private final Sampled sampled = new Sampled();
    private final Runnable lookAtPlaces = this::lookAtPlaces;
    private double[][] state;
    private double time;
    private double planned;
    private double horizon;
    private boolean standsStill;
    private double longest;

    /** @param stableStepAt the step that the present state would allow with the data of a time */
    Foresight(Drivers drivers, Discretisation discretisation, DoubleUnaryOperator stableStepAt) {
        this.drivers = drivers;
        this.stableStepAt = stableStepAt;
        ranks = discretisation.partition().ranks();
        source = Optional.of(discretisation.equations().pointKernels(discretisation.kernels()))
                .filter(PointKernels::sourceMayFollowTime)
                .map(system -> new SourceCourse(discretisation, system));
        speedSquaredPerHeight = discretisation.equations().speedSquaredPerMass();
        Mesh mesh = discretisation.mesh();
        smallestCell = ranks.least(IntStream.of(discretisation.partition().ownCells())
                .mapToDouble(mesh::size)
                .min()
                .orElseThrow());
    }

    /** The planned step, or less. All ranks ask together. */
    double limit(double[][] present, double now, double step, double target, boolean noSignals) {
        state = present;
        time = now;
        planned = step;
        standsStill = noSignals;
        horizon = Double.isFinite(drivers.end()) ? Math.max(drivers.end(), target) : target;
        if (Double.isInfinite(horizon)) {
            horizon = time + FEW_STEPS * step;
        }
        longest = step;
        resolveEach(drivers.series());
        resolveEach(drivers.factors());
        if (drivers.hasFields() || source.isPresent()) {
            ranks.together(lookAtPlaces);
            longest = ranks.least(longest);
        }
        while (mayWakeSomething()) {
            double stable = stableStepThroughout();
            if (longest <= MARGIN * stable || !(time + stable > time)) {
                break;
            }
            longest /= 2;
        }
        return longest;
    }

    private void resolveEach(List<Course> courses) {
        for (int k = 0; k < courses.size(); k++) {
            if (!turnTo(courses.get(k), planned, SAMPLES).isPlain()) {
                longest = Math.min(longest, resolution.longestStep());
            }
        }
    }

    private Resolution turnTo(Course course, double step, double samples) {
        return course.isCode()
                ? resolution.of(sampled.of(course, horizon / samples), time, step, horizon)
                : resolution.of(course, time, step, Double.POSITIVE_INFINITY);
    }

    private void lookAtPlaces() {
        for (int k = 0; k < drivers.points().size(); k++) {
            lookAt(drivers.points().get(k));
        }
        for (int k = 0; source.isPresent() && k < source.get().cellCount(); k++) {
            if (source.get().moveTo(k, state)) {
                lookAt(source.get());
            }
        }
    }

    /** A front that travels jumps at one place after another. To stop at each would gain nothing, once signals follow it. */
    private void lookAt(Course place) {
        boolean finerThanSamples = place.isCode() && planned * SAMPLES_AT_A_PLACE < horizon;
        if ((finerThanSamples && !standsStill)
                || turnTo(place, planned, SAMPLES_AT_A_PLACE).isPlain()) {
            return;
        }
        if (standsStill || (place.isCode() && isLong(planned)) || resolution.hasBriefPulse()) {
            longest = Math.min(longest, resolution.longestStep());
        }
    }

    private boolean isLong(double step) {
        return step * FEW_STEPS > horizon;
    }

    /**
     * A level does nothing until it tops the bed, so however well a step resolves it, the stages may all fall where it
     * is still below. Any series might be a level, whose rise in the step would then send a wave across a cell.
     */
    private boolean mayWakeSomething() {
        if (drivers.hasFields() && (standsStill || isLong(longest))) {
            return true;
        }
        for (int k = 0; speedSquaredPerHeight > 0 && k < drivers.series().size(); k++) {
            double rise = turnTo(drivers.series().get(k), longest, SAMPLES).change();
            if (longest * Math.sqrt(speedSquaredPerHeight * rise) > smallestCell) {
                return true;
            }
        }
        return false;
    }

    /** With the data at the end of the step, and wherever a series peaks within it. */
    private double stableStepThroughout() {
        double stable = stableStepAt.applyAsDouble(time + longest);
        for (int k = 0; k < drivers.series().size(); k++) {
            double peak = turnTo(drivers.series().get(k), longest, SAMPLES).timeOfHighest();
            if (peak < time + longest) {
                stable = Math.min(stable, stableStepAt.applyAsDouble(peak));
            }
        }
        return stable;
    }
}
