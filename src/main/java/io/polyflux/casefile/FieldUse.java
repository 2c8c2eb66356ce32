package io.polyflux.casefile;

import java.util.function.IntPredicate;

/**
 * Where and when a field will be asked for its values.
 *
 * @param cells it needs no data in the others
 * @param watchStride if it changes in time, the choice of the step watches it in one cell out of so many
 */
record FieldUse(Survey survey, IntPredicate cells, Timing timing, int watchStride) {

    FieldUse(Survey survey, IntPredicate cells, Timing timing) {
        this(survey, cells, timing, 1);
    }

    /** What time means to a field. */
    enum Timing {
        /** It may not depend on t. */
        FIXED,
        /** It is asked at one time. */
        ONCE,
        /** It is asked all through the run, so it may be a series. */
        THROUGHOUT
    }

    FieldUse within(IntPredicate part) {
        return new FieldUse(survey, cells.and(part), timing, watchStride);
    }

    FieldUse fixed() {
        return new FieldUse(survey, cells, Timing.FIXED);
    }
}
