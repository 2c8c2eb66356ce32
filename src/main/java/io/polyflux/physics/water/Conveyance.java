package io.polyflux.physics.water;

import io.polyflux.field.Field;

/**
 * A friction law as uniform flow sees it: down a slope S, the discharge per unit width is sqrt(S) h^exponent over the
 * resistance.
 */
public record Conveyance(Field resistance, double exponent) {
    static Conveyance of(Roughness roughness, double gravity) {
        Field coefficient = roughness.coefficient();
        return switch (roughness.law()) {
            case MANNING -> new Conveyance(coefficient, 5.0 / 3);
            case DARCY_WEISBACH ->
                new Conveyance((cell, x, y, time) -> Math.sqrt(coefficient.at(cell, x, y, time) / (8 * gravity)), 1.5);
        };
    }

    /** The slope that friction takes at a depth, over the square of the speed. */
    double frictionPerSquaredSpeed(double depth, double localResistance) {
        double drag = localResistance * depth / ofDepth(depth);
        return drag * drag;
    }

    double ofDepth(double depth) {
        return depth > 0 ? StrictMath.pow(depth, exponent) : 0;
    }
}
