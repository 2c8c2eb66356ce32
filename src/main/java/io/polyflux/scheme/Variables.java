package io.polyflux.scheme;

import io.polyflux.text.Keyed;

/** The variables in which a high-order method tells smooth data from rough. */
public enum Variables implements Keyed {
    /** The strengths of the waves along the direction in which the solution changes most. */
    CHARACTERISTIC,
    /** The conserved variables one by one, with vectors along and across that direction. */
    COMPONENTS;
}
