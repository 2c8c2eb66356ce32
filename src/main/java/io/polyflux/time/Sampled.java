package io.polyflux.time;

import io.polyflux.field.Course;
import io.polyflux.formula.Interval;

/** Gives a program's function the bounds of its values at evenly spaced times. What is shorter than that can be missed. */
final class Sampled implements Course {
    private Course code;
    private double spacing;

    Sampled of(Course newCode, double newSpacing) {
        code = newCode;
        spacing = newSpacing;
        return this;
    }

    @Override
    public double at(double time) {
        return code.at(time);
    }

    @Override
    public void enclose(double from, double to, Interval bounds) {
        bounds.set(at(from), at(to));
        for (long k = (long) (from / spacing) + 1; k * spacing < to; k++) {
            bounds.include(at(k * spacing));
        }
    }
}
