package io.polyflux.simulation;

import io.polyflux.flux.FluxKind;
import io.polyflux.parallel.Workers;
import io.polyflux.scheme.Discretisation;
import io.polyflux.scheme.FiniteVolume;
import io.polyflux.scheme.Limiter;
import io.polyflux.scheme.PiecewiseConstant;
import io.polyflux.scheme.Reconstruction;
import io.polyflux.scheme.Scheme;
import io.polyflux.scheme.Variables;
import io.polyflux.scheme.muscl.Muscl;
import io.polyflux.scheme.weno.Weno;
import io.polyflux.scheme.weno.WenoDesign;
import io.polyflux.time.StepperKind;

/**
 * How a problem is solved.
 *
 * @param cfl the fraction of the scheme's own stable step that is taken
 */
public record Numerics(
        Method method,
        int order,
        FluxKind flux,
        Limiter limiter,
        Variables variables,
        StepperKind stepper,
        double cfl) {
    private static final double DEFAULT_CFL = 0.9;

    public static Numerics defaults(Method method) {
        return defaults(method, method.orders().get(0));
    }

    public static Numerics defaults(Method method, int order) {
        return new Numerics(
                method,
                order,
                FluxKind.HLLC,
                method.limiters().get(0),
                method.variables().get(0),
                method.stepperFor(order),
                DEFAULT_CFL);
    }

    Scheme scheme(Discretisation discretisation, Workers workers) {
        Reconstruction reconstruction =
                switch (method) {
                    case FIRST_ORDER -> new PiecewiseConstant(discretisation);
                    case MUSCL -> new Muscl(discretisation, limiter);
                    case WENO, CWENO -> new Weno(discretisation, wenoDesign());
                };
        return new FiniteVolume(discretisation, reconstruction, workers);
    }

    /** The bytes of the method's tables and states, for a cell with this many sides. */
    long bytesPerCell(int sides) {
        long tables =
                switch (method) {
                    case FIRST_ORDER -> 30L * sides;
                    case MUSCL -> 40 + 80L * sides;
                    case WENO, CWENO -> wenoDesign().bytesPerCell(sides);
                };
        return tables + 32L * (stepper.stages() + 1);
    }

    private WenoDesign wenoDesign() {
        return new WenoDesign(order, method == Method.CWENO, limiter != Limiter.NONE, variables);
    }
}
