package io.polyflux.output;

import java.util.Locale;

/** How much of the solution a frame shows. */
public enum Detail {
    /** One value for each cell. */
    AVERAGE,
    /** The method's polynomial inside each cell, too. */
    POLYNOMIAL;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
