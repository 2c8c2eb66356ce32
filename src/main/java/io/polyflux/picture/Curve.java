package io.polyflux.picture;

/** Points of a plot, joined in order. One that is not a number leaves a gap. */
@SuppressWarnings("ArrayRecordComponent") // Handed over once and never compared.
public record Curve(String name, double[] x, double[] y, Style style) {
    /** How a curve is drawn. */
    public enum Style {
        LINE,
        /** A line with a dot at each point. */
        MARKED,
        /** Black and dashed, for what the others should be. */
        REFERENCE
    }
}
