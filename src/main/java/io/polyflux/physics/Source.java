package io.polyflux.physics;

import io.polyflux.field.Forcing;
import io.polyflux.field.Series;
import java.util.Map;

/**
 * Adds mass without momentum, or takes mass away with its share of every other unknown.
 *
 * @param name that of an inflow
 * @param rate the mass per unit area and time
 * @param cells the only cells that it can reach
 * @param carried by unknown, how much of it comes with each unit of added mass
 */
@SuppressWarnings("ArrayRecordComponent") // There may be millions of cells.
public record Source(Kind kind, String name, Forcing rate, int[] cells, Map<Integer, Series> carried) {

    /** The lines of the budget. */
    public enum Kind {
        RAIN,
        INFLOW,
        /** Its rate is what it takes. */
        INFILTRATION
    }
}
