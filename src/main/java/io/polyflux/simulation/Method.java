package io.polyflux.simulation;

import io.polyflux.scheme.Limiter;
import io.polyflux.scheme.Variables;
import io.polyflux.text.Keyed;
import io.polyflux.time.StepperKind;
import java.util.List;
import java.util.stream.Stream;

/** The methods that a case can name, each with what it can be combined with. The first of each list is its default. */
public enum Method implements Keyed {
    FIRST_ORDER,
    MUSCL,
    WENO,
    CWENO,
    DG;

    public List<Integer> orders() {
        return switch (this) {
            case FIRST_ORDER -> List.of(1);
            case MUSCL -> List.of(2);
            case WENO, CWENO -> List.of(3, 2, 4, 5);
            case DG -> List.of(3, 1, 2, 4, 5);
        };
    }

    public List<Limiter> limiters() {
        return switch (this) {
            case FIRST_ORDER -> List.of(Limiter.NONE);
            case MUSCL ->
                List.of(
                        Limiter.BARTH_JESPERSEN,
                        Limiter.VENKATAKRISHNAN,
                        Limiter.VENKATAKRISHNAN_WANG,
                        Limiter.MINMOD,
                        Limiter.VAN_LEER,
                        Limiter.MC,
                        Limiter.SUPERBEE,
                        Limiter.NONE);
            case WENO, CWENO -> List.of(Limiter.NONLINEAR_WEIGHTS, Limiter.NONE);
            case DG -> List.of(Limiter.TVB, Limiter.MINMOD, Limiter.NONE);
        };
    }

    public List<Variables> variables() {
        return switch (this) {
            case FIRST_ORDER, MUSCL -> List.of(Variables.COMPONENTS);
            case WENO, CWENO -> List.of(Variables.CHARACTERISTIC, Variables.COMPONENTS);
            case DG -> List.of(Variables.CHARACTERISTIC);
        };
    }

    /** Unlike the other lists, this does not start with the default: see {@link #stepperFor}. */
    public List<StepperKind> steppers(int order) {
        // DG of degree two and more damps too little for a stepper of second order.
        return Stream.of(StepperKind.values())
                .filter(stepper -> stepper != StepperKind.HANCOCK || hasPredictor(order))
                .filter(stepper -> stepper != StepperKind.SSPRK2 || this != DG || order <= 2)
                .toList();
    }

    /** The fastest stepper to a given error, as docs/performance.md measures it. */
    public StepperKind stepperFor(int order) {
        boolean costlyReconstruction = (this == WENO && order <= 4) || (this == CWENO && order <= 3);
        return costlyReconstruction
                ? StepperKind.ADER
                : hasPredictor(order) ? StepperKind.HANCOCK : StepperKind.rungeKutta(order);
    }

    private boolean hasPredictor(int order) {
        return this == MUSCL || order == 1;
    }
}
