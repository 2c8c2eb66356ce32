package io.polyflux.simulation;

import io.polyflux.field.Field;
import java.util.function.DoubleBinaryOperator;

/** A change of frame and of the unit of length: scale and turn about the origin, then move. */
public record Placement(double scale, double angle, double shiftX, double shiftY) {
    public static final Placement NONE = new Placement(1, 0, 0, 0);

    double x(double x, double y) {
        return shiftX + scale * (Math.cos(angle) * x - Math.sin(angle) * y);
    }

    double y(double x, double y) {
        return shiftY + scale * (Math.sin(angle) * x + Math.cos(angle) * y);
    }

    /** A function of the original coordinates, as a field on the placed mesh. */
    Field field(DoubleBinaryOperator original) {
        double cos = Math.cos(angle) / scale;
        double sin = Math.sin(angle) / scale;
        return (cell, x, y, time) -> original.applyAsDouble(
                cos * (x - shiftX) + sin * (y - shiftY), cos * (y - shiftY) - sin * (x - shiftX));
    }
}
