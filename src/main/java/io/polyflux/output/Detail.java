package io.polyflux.output;

import io.polyflux.text.Keyed;

/** How much of the solution a frame shows. */
public enum Detail implements Keyed {
    /** One value for each cell. */
    AVERAGE,
    /** The method's polynomial inside each cell, too. */
    POLYNOMIAL;
}
