package io.polyflux.simulation;

import io.polyflux.flux.FluxKind;
import io.polyflux.parallel.Workers;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.FiniteVolume;
import io.polyflux.scheme.Limiter;
import io.polyflux.scheme.PiecewiseConstant;
import io.polyflux.scheme.Reconstruction;
import io.polyflux.scheme.Scheme;
import io.polyflux.scheme.muscl.Muscl;
import io.polyflux.time.StepperKind;

/**
 * How a problem is solved.
 *
 * @param cfl the fraction of the scheme's own stable step that is taken
 */
public record Numerics(Method method, int order, FluxKind flux, Limiter limiter, StepperKind stepper, double cfl) {
    private static final double DEFAULT_CFL = 0.9;

    public static Numerics defaults(Method method) {
        return new Numerics(
                method,
                method.orders().get(0),
                FluxKind.HLLC,
                method.limiters().get(0),
                method.steppers().get(0),
                DEFAULT_CFL);
    }

    Scheme scheme(Discretisation discretisation, Workers workers) {
        Reconstruction reconstruction =
                switch (method) {
                    case FIRST_ORDER -> new PiecewiseConstant(discretisation);
                    case MUSCL -> new Muscl(discretisation, limiter);
                };
        return new FiniteVolume(discretisation, reconstruction, workers);
    }
}
