package io.polyflux.time;

import io.polyflux.field.Course;
import io.polyflux.formula.Interval;

/**
 * Finds the longest step that resolves one course. A change is judged against what the course does in the steps around,
 * so that neither its unit nor the length of the run matters, and nothing need be kept from step to step.
 */
final class Resolution {
    /** The steps around: half of them before, and half after. */
    private static final int WINDOW = 64;

    /** The share of its range in the window by which a course may change in a step. */
    private static final double MOST_CHANGE = 0.1;

    /** The same for the change times the step, of its area. Or a long step could end on the foot of a short pulse. */
    private static final double MOST_AREA = 4e-3;

    /** A pulse is brief if it rises and falls within this many steps of the present one. */
    private static final int BRIEF = 2;

    /** A jump is found to this share of the step, and then crossed in a step so short. */
    private static final double PRECISION = 0x1p-24;

    /** A course that changes no more than so many times as fast as on average over the window is well within both. */
    private static final double USUAL_PACE = 3;

    /** A wave of six steps to the period strays from a parabola by this share of its change in a step. */
    private static final double MOST_MISFIT = 0.02;

    private static final double ROUND_OFF = 1e-12;
    private static final int MOST_BOUNDS = 400;
    private static final int GLANCES = 8;

    private final Profile profile = new Profile();
    private final Interval bounds = new Interval();
    private Course course;
    private double time;
    private double step;
    private double precision;
    private double horizon;
    private double windowStart;
    private double windowEnd;
    private double first;
    private double mostChange;
    private double mostArea;
    private int boundsLeft;

    /** Turns to a course and the step that is planned. The course is not asked for a time past the horizon. */
    Resolution of(Course newCourse, double newTime, double newStep, double newHorizon) {
        course = newCourse;
        time = newTime;
        step = newStep;
        horizon = Math.max(newHorizon, time + step);
        precision = Math.max(PRECISION * step, 16 * Math.ulp(time + step));
        windowEnd = Math.min(horizon, Math.max(0, time - WINDOW * step / 2) + WINDOW * step);
        windowStart = Math.max(0, Math.min(time, windowEnd - WINDOW * step));
        return this;
    }

    /** At least as much as the course changes in the step. */
    double change() {
        course.enclose(time, time + step, bounds);
        return bounds.width();
    }

    double timeOfHighest() {
        profile.trace(course, time, time + step, precision);
        return profile.timeOfHighest();
    }

    /** Whether the course rises and falls again within a few steps of now, by much of its range. */
    boolean hasBriefPulse() {
        double from = Math.max(0, time - BRIEF * step);
        double to = Math.min(horizon, time + (BRIEF + 1) * step);
        profile.trace(course, from, to, precision);
        double excursion = profile.excursion();
        return excursion > 0 && excursion > MOST_CHANGE * usualRange();
    }

    /** Whether the planned step will plainly do, which spares most steps any search. */
    boolean isPlain() {
        double change = change();
        return change <= ROUND_OFF * Math.abs(course.at(time))
                || (Double.isFinite(horizon) && isParabola(change))
                || change * WINDOW <= USUAL_PACE * usualRange();
    }

    /** A horizon cuts the window short, and would make even a straight line seem hasty in a run of a few steps. */
    private boolean isParabola(double change) {
        double start = course.at(time);
        double early = course.at(time + step / 4);
        double middle = course.at(time + step / 2);
        double late = course.at(time + 3 * step / 4);
        double end = course.at(time + step);
        double misfit = Math.abs(early - (3 * start + 6 * middle - end) / 8)
                + Math.abs(late - (3 * end + 6 * middle - start) / 8);
        double shown = Math.abs(middle - start) + Math.abs(end - middle);
        return change <= 1.25 * shown && misfit <= MOST_MISFIT * Math.max(change, usualRange());
    }

    /** The range at a few uneven times in the window, less the highest and the lowest, which may be on a pulse. */
    private double usualRange() {
        double lowest = Double.POSITIVE_INFINITY;
        double low = lowest;
        double highest = Double.NEGATIVE_INFINITY;
        double high = highest;
        for (int k = 0; k < GLANCES; k++) {
            double share = (k + 0.5 + 0.1 * (k * k % 5 - 2)) / GLANCES;
            double value = course.at(windowStart + share * (windowEnd - windowStart));
            if (Double.isFinite(value)) {
                low = Math.min(low, Math.max(lowest, value));
                lowest = Math.min(lowest, value);
                high = Math.max(high, Math.min(highest, value));
                highest = Math.max(highest, value);
            }
        }
        return Math.max(0, high - low);
    }

    /** The planned step, or less. */
    double longestStep() {
        first = course.at(time);
        if (!Double.isFinite(first) || step <= 2 * precision) {
            return step;
        }
        profile.trace(course, time, time + step, precision);
        profile.widen(windowStart, windowEnd);
        double noise = ROUND_OFF * Math.abs(first);
        mostChange = Math.max(MOST_CHANGE * profile.range(), noise);
        mostArea = Math.max(MOST_AREA * profile.area(), noise * step);
        boundsLeft = MOST_BOUNDS;
        double last = lastResolved(time, time + step);
        if (last > time) {
            return last == time + step ? step : last - time;
        }
        // No step resolves noise, which jumps again at once.
        return Math.abs(course.at(time + 2 * precision) - course.at(time + precision)) > mostChange / 64
                        && Math.abs(course.at(time + 3 * precision) - course.at(time + 2 * precision)) > mostChange / 64
                ? step
                : precision;
    }

    /** The time up to which the course stays close enough to its first value. */
    private double lastResolved(double from, double to) {
        double allowed = Math.min(mostChange, mostArea / (to - time));
        boolean endsClose = !(Math.abs(course.at(to) - first) > allowed);
        if (to - from <= precision) {
            return endsClose ? to : from;
        }
        if (endsClose) {
            course.enclose(from, to, bounds);
            // Bounds that stay loose however they are split must not hold the run up.
            if (Profile.beyond(bounds, first, first) <= allowed || --boundsLeft < 0) {
                return to;
            }
        }
        double middle = (from + to) / 2;
        double last = lastResolved(from, middle);
        return last < middle ? last : lastResolved(middle, to);
    }
}
