package io.polyflux.field;

import io.polyflux.formula.Enclosure;
import io.polyflux.formula.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** All data of the boundaries and sources that change in time. They are gathered while the case is read. */
public final class Drivers {
    private final double end;
    private final List<Course> series = new ArrayList<>();
    private final List<Course> factors = new ArrayList<>();
    private final List<Course> points = new ArrayList<>();
    private boolean hasFields;

    /** @param end when the run ends; infinite if that is not known */
    public Drivers(double end) {
        this.end = end;
    }

    public void addSeries(Course course) {
        series.add(course);
    }

    /** Adds a formula, for which {@code places} shows a field each place where it is to be watched. */
    public void addField(Formula formula, Consumer<Field> places) {
        hasFields = true;
        formula.partsOfTimeAlone().forEach(part -> factors.add(Course.of(part)));
        Enclosure enclosure = formula.newEnclosure();
        places.accept((cell, x, y, time) -> {
            points.add(Course.of(formula, enclosure, x, y));
            return 0;
        });
    }

    public double end() {
        return end;
    }

    /** The same on all ranks. */
    public List<Course> series() {
        return series;
    }

    /** The parts of fields that depend on the time alone, which show a pulse however small its place. The same on all ranks. */
    public List<Course> factors() {
        return factors;
    }

    /** The fields, at this rank's places. */
    public List<Course> points() {
        return points;
    }

    /** Whether any rank may have {@link #points}. */
    public boolean hasFields() {
        return hasFields;
    }
}
