package io.polyflux.physics;

/** Recognises cells between which nothing flows, exactly and with any flux, so that their faces need no solving. */
public interface Stillness {
    /** Whether all of the first {@code count} conserved states are at rest, and in balance with each other. */
    boolean isStill(double[][] conserved, int count);

    /** Sets {@code out} to the speed of signals in states at rest, times a weight. */
    void weighSignals(double[][] conserved, double[] weights, double[] out);
}
