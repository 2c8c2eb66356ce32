package io.polyflux.flux;

import io.polyflux.physics.Energy;

/** What is totalled on each open boundary, beside its mass, for a system that has an {@link Energy}. */
public enum Meter {
    /** The net gain of energy. */
    ENERGY,
    /** See {@link Energy#turnover}. */
    TURNOVER,
    /** The mass that has come in, whatever has gone out. */
    INTAKE;

    /** Its place in a row of totals. */
    @SuppressWarnings("EnumOrdinal") // Hot loops keep the totals in an array.
    public int column() {
        return ordinal();
    }
}
