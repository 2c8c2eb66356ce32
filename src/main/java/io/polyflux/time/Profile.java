package io.polyflux.time;

import io.polyflux.field.Course;
import io.polyflux.formula.Interval;

/** A course as a line through samples, which gather where its bounds say that something hides, and where it is steep. */
final class Profile {
    private static final int EVEN_PIECES = 16;
    private static final int SEARCHES = 96;
    private static final int REFINEMENTS = 48;
    private static final int CAPACITY = EVEN_PIECES + 2 * SEARCHES + REFINEMENTS + 4;

    /** Bounds that exceed a piece's ends by this share of the range hide nothing that matters. */
    private static final double TRIFLE = 1e-3;

    private final double[] times = new double[CAPACITY];
    private final double[] values = new double[CAPACITY];

    /** By how much the bounds of the piece after each sample exceed its ends. */
    private final double[] hidden = new double[CAPACITY];

    private final Interval bounds = new Interval();
    private final Interval seen = new Interval();
    private Course course;
    private double precision;
    private int count;

    /** Starts with one span. Times closer than {@code newPrecision} are not told apart. */
    void trace(Course newCourse, double from, double to, double newPrecision) {
        course = newCourse;
        precision = newPrecision;
        times[0] = from;
        values[0] = course.at(from);
        seen.set(values[0], values[0]);
        count = 1;
        insert(1, to);
        search();
    }

    /** Takes in the times around that span. They come second, so that they cannot use up its share of the search. */
    void widen(double from, double to) {
        for (int k = 0; k <= EVEN_PIECES; k++) {
            double time = k == EVEN_PIECES ? to : from + (to - from) * k / EVEN_PIECES;
            int index = 0;
            while (index < count && times[index] < time) {
                index++;
            }
            if (index == count || times[index] > time) {
                insert(index, time);
            }
        }
        search();
        for (int k = 0; k < REFINEMENTS; k++) {
            int worst = 0;
            for (int piece = 1; piece < count - 1; piece++) {
                worst = doubtfulArea(piece) > doubtfulArea(worst) ? piece : worst;
            }
            split(worst);
        }
    }

    private double doubtfulArea(int piece) {
        return Math.abs(values[piece + 1] - values[piece]) * (times[piece + 1] - times[piece]);
    }

    /** Bounds that are merely loose shrink as they are split, and those of a pulse do not: so the widest come first. */
    private void search() {
        for (int k = 0; k < SEARCHES; k++) {
            int worst = 0;
            for (int piece = 1; piece < count - 1; piece++) {
                worst = hidden[piece] > hidden[worst] ? piece : worst;
            }
            if (!(hidden[worst] > TRIFLE * range())) {
                return;
            }
            split(worst);
        }
    }

    private void split(int piece) {
        insert(piece + 1, (times[piece] + times[piece + 1]) / 2);
    }

    private void insert(int index, double time) {
        double value = course.at(time);
        // A formula need not have a value outside the run.
        value = Double.isFinite(value) ? value : values[Math.max(0, index - 1)];
        System.arraycopy(times, index, times, index + 1, count - index);
        System.arraycopy(values, index, values, index + 1, count - index);
        System.arraycopy(hidden, index, hidden, index + 1, count - index);
        count++;
        times[index] = time;
        values[index] = value;
        seen.include(value);
        for (int piece = Math.max(0, index - 1); piece <= index && piece < count - 1; piece++) {
            course.enclose(times[piece], times[piece + 1], bounds);
            boolean divisible = times[piece + 1] - times[piece] > precision;
            hidden[piece] = divisible ? beyond(bounds, values[piece], values[piece + 1]) : 0;
        }
    }

    /** How far bounds reach past both of two values. */
    static double beyond(Interval bounds, double one, double other) {
        return Math.max(bounds.high() - Math.max(one, other), Math.min(one, other) - bounds.low());
    }

    double range() {
        return seen.width();
    }

    /** How far the samples reach past those at the ends. */
    double excursion() {
        return beyond(seen, values[0], values[count - 1]);
    }

    double timeOfHighest() {
        int highest = count - 1;
        for (int k = 0; k < count; k++) {
            highest = values[k] > values[highest] ? k : highest;
        }
        return times[highest];
    }

    /** The area between the line and its mean: about twice that of a pulse. */
    double area() {
        double integral = 0;
        for (int k = 1; k < count; k++) {
            integral += (times[k] - times[k - 1]) * (values[k] + values[k - 1]) / 2;
        }
        double mean = integral / (times[count - 1] - times[0]);
        double area = 0;
        for (int k = 1; k < count; k++) {
            area += (times[k] - times[k - 1]) * (Math.abs(values[k] - mean) + Math.abs(values[k - 1] - mean)) / 2;
        }
        return area;
    }
}
