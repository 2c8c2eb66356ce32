package io.polyflux.field;

import io.polyflux.formula.Enclosure;
import io.polyflux.formula.Formula;
import io.polyflux.formula.Interval;

/** How a number that drives a run goes on in time, as the choice of the step sees it. For one thread. */
public interface Course {

    /** Unchecked, since it may be asked for times that the run never reaches. */
    double at(double time);

    /** Sets bounds that hold between two times, and may be too wide. */
    default void enclose(double from, double to, Interval bounds) {
        bounds.set(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Whether it is a program's code, which has no bounds and can only be sampled. */
    default boolean isCode() {
        return true;
    }

    /** That of a formula at one place. The courses of one formula may share its enclosure. */
    static Course of(Formula formula, Enclosure enclosure, double x, double y) {
        return new Course() {
            @Override
            public double at(double time) {
                return formula.at(x, y, time);
            }

            @Override
            public void enclose(double from, double to, Interval bounds) {
                enclosure.over(x, y, from, to, bounds);
            }

            @Override
            public boolean isCode() {
                return formula.callsCode();
            }
        };
    }

    /** That of a formula of the time alone. */
    static Course of(Formula formula) {
        return of(formula, formula.newEnclosure(), 0, 0);
    }
}
