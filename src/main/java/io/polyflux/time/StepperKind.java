package io.polyflux.time;

import io.polyflux.text.Keyed;

/** The steppers that a case can name. */
public enum StepperKind implements Keyed {
    /** One stage, with the face states predicted to the middle of the step. Forward Euler at first order. */
    HANCOCK(Tableau.ONE_STAGE, 1),
    SSPRK2(Tableau.SSP2, 1),
    SSPRK3(Tableau.SSP3, 1),
    SSPRK54(Tableau.SSP54, 1.5),
    /** No method of order five preserves positivity, so a step that it spoils is left to {@link #SSPRK54}. */
    RK5(Tableau.BUTCHER5, 1.5),
    /** One stage of any order, with a space-time predictor. At second order and below, MUSCL's is that of {@link #HANCOCK}. */
    ADER(Tableau.ONE_STAGE, 1);

    @SuppressWarnings("ImmutableEnumChecker") // Its lists are unmodifiable.
    private final Tableau tableau;

    private final double stability;

    StepperKind(Tableau tableau, double stability) {
        this.tableau = tableau;
        this.stability = stability;
    }

    /** The cheapest Runge-Kutta method of at least an order. */
    public static StepperKind rungeKutta(int order) {
        return switch (order) {
            case 1, 2 -> SSPRK2;
            case 3 -> SSPRK3;
            case 4 -> SSPRK54;
            default -> RK5;
        };
    }

    public int stages() {
        return tableau.rows().size();
    }

    Tableau tableau() {
        return tableau;
    }

    /** What takes over where this stepper leaves an unphysical state. */
    StepperKind fallback() {
        return this == RK5 ? SSPRK54 : this;
    }

    /** Its stable step, in stable steps of forward Euler. */
    double stability() {
        return stability;
    }

    /** Its stable step for DG, whose waves are damped less, over {@link #stability} times that of {@link #SSPRK3}. */
    public double galerkinReach() {
        return switch (this) {
            case HANCOCK -> throw new IllegalStateException("DG has no predictor of second order");
            case SSPRK2 -> 0.8;
            case SSPRK3 -> 1;
            case SSPRK54 -> 1.08;
            case RK5 -> 0.88;
            case ADER -> 0.77;
        };
    }

    public boolean predicts() {
        return this == HANCOCK || this == ADER;
    }

    /** The fraction of the step by which the face states lead the stage. */
    double lead() {
        return predicts() ? 0.5 : 0;
    }
}
