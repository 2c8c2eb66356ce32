package io.polyflux.field;

import java.util.OptionalDouble;

/**
 * Which gaps in data are small enough to fill.
 *
 * @param distance how far data may be carried, if the user says; otherwise it follows from the data's spacing
 */
public record GapRule(OptionalDouble distance) {
    private static final int SPACINGS = 3;
    private static final int MOST_PIXELS = 1000;

    double distance(double spacing) {
        return distance.orElse(SPACINGS * spacing);
    }

    int pixels(Lattice lattice) {
        double size = Math.min(lattice.pixelWidth(), lattice.pixelHeight());
        return distance.isEmpty() ? SPACINGS : (int) Math.min(MOST_PIXELS, Math.ceil(distance.getAsDouble() / size));
    }
}
