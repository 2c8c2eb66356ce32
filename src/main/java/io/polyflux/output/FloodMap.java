package io.polyflux.output;

import io.polyflux.simulation.Maxima;
import java.util.Locale;

/** The maps that are made from a run's maxima. */
enum FloodMap {
    MAX_DEPTH("m"),
    MAX_SURFACE("m"),
    MAX_SPEED("m s-1"),
    ARRIVAL_TIME("s");

    private final String units;

    FloodMap(String units) {
        this.units = units;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String units() {
        return units;
    }

    String rasterName() {
        return key() + ".tif";
    }

    double at(Maxima maxima, int cell) {
        return switch (this) {
            case MAX_DEPTH -> maxima.depth(cell);
            case MAX_SURFACE -> maxima.surface(cell);
            case MAX_SPEED -> maxima.speed(cell);
            case ARRIVAL_TIME -> maxima.arrivalTime(cell);
        };
    }

    /** NaN on dry land, so that a GIS shows what lies beneath. */
    double whereWet(Maxima maxima, int cell) {
        return maxima.wasWet(cell) ? at(maxima, cell) : Double.NaN;
    }
}
