package io.polyflux.time;

import java.util.List;
import java.util.Locale;

/**
 * The steppers that a case can name, in the form of Shu and Osher (1988): each stage is a weighted sum of the states
 * before it, plus a multiple of the step times the rate of change of the last one.
 */
public enum StepperKind {
    /** One stage, with the face states predicted to the middle of the step. Forward Euler at first order. */
    HANCOCK,
    SSPRK2,
    SSPRK3;

    /** A stage: the weight of the rate of change, and those of the earlier states from the first on. */
    record Row(double rateWeight, List<Double> stateWeights) {
        Row(double rateWeight, Double... stateWeights) {
            this(rateWeight, List.of(stateWeights));
        }
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public int stages() {
        return rows().size();
    }

    List<Row> rows() {
        return switch (this) {
            case HANCOCK -> List.of(new Row(1, 1.0));
            case SSPRK2 -> List.of(new Row(1, 1.0), new Row(0.5, 0.5, 0.5));
            // The weights of a row must sum to one to the bit, or mass drifts.
            case SSPRK3 ->
                List.of(new Row(1, 1.0), new Row(0.25, 0.75, 0.25), new Row(2.0 / 3, 1 - 2.0 / 3, 0.0, 2.0 / 3));
        };
    }

    /** The fraction of the step by which the face states lead the stage. */
    double lead() {
        return this == HANCOCK ? 0.5 : 0;
    }
}
