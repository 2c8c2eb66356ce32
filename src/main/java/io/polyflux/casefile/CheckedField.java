package io.polyflux.casefile;

import io.polyflux.field.Field;

/** A field that refuses to give a value out of range, and says which key, where and when. */
record CheckedField(Field field, Range range, Entry entry) implements Field {

    @Override
    public double at(int cell, double x, double y, double time) {
        double value = field.at(cell, x, y, time);
        if (!range.contains(value)) {
            throw entry.mistake(range.complaint(value) + " at " + Figures.place(x, y) + ", t = " + Figures.of(time));
        }
        return value;
    }
}
