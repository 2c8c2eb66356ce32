package io.polyflux.casefile;

import io.polyflux.field.Field;

/** The keys that turn a file's values into the case's units and datum. */
record Rescaling(double scale, double offset) {

    static Rescaling read(Section source) {
        return new Rescaling(
                source.orDefault("scale", 1, entry -> entry.number(Range.ANY)),
                source.orDefault("offset", 0, entry -> entry.number(Range.ANY)));
    }

    Field of(Field field) {
        return (cell, x, y, time) -> apply(field.at(cell, x, y, time));
    }

    double apply(double value) {
        return scale * value + offset;
    }
}
