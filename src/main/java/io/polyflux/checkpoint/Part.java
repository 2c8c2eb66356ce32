package io.polyflux.checkpoint;

/** The content of one section of a checkpoint. */
sealed interface Part {
    /** A list of numbers, or one for each cell. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
    record Numbers(double[] values, boolean perCell) implements Part {}

    /** An integer. */
    record Count(long value) implements Part {}

    /** Any text. */
    record Text(String value) implements Part {}
}
