package io.polyflux.simulation;

import io.polyflux.scheme.Limiter;
import io.polyflux.time.StepperKind;
import java.util.List;
import java.util.Locale;

/** The methods that a case can name, each with what it can be combined with. The first of each list is its default. */
public enum Method {
    FIRST_ORDER,
    MUSCL;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public List<Integer> orders() {
        return switch (this) {
            case FIRST_ORDER -> List.of(1);
            case MUSCL -> List.of(2);
        };
    }

    public List<Limiter> limiters() {
        return switch (this) {
            case FIRST_ORDER -> List.of(Limiter.NONE);
            case MUSCL -> List.of(Limiter.BARTH_JESPERSEN, Limiter.VENKATAKRISHNAN, Limiter.NONE);
        };
    }

    public List<StepperKind> steppers() {
        return List.of(StepperKind.HANCOCK, StepperKind.SSPRK2, StepperKind.SSPRK3);
    }
}
