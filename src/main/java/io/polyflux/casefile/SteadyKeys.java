package io.polyflux.casefile;

import io.polyflux.kernel.Kernels;
import io.polyflux.physics.Equations;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.simulation.Numerics;
import io.polyflux.time.Steady;
import io.polyflux.time.StepperKind;
import java.util.Optional;

/** Reads the keys of {@code [time]} that make a run steady. */
final class SteadyKeys {
    static final String STEADY = "steady";
    private static final String LOCAL = "local";

    private SteadyKeys() {}

    static Optional<Steady> read(Section time, Optional<SystemKind> system) {
        if (!time.has(STEADY)) {
            time.optional(LOCAL, entry -> {
                throw entry.mistake("belongs to a steady run; give time.steady too");
            });
            return Optional.empty();
        }
        double tolerance = time.optional(STEADY, SteadyKeys::tolerance).orElse(0.0);
        return Optional.of(new Steady(
                tolerance,
                time.flag(LOCAL, system.filter(SystemKind.EULER::equals).isPresent())));
    }

    private static double tolerance(Entry entry) {
        double tolerance = entry.value() instanceof Value.Other ? 0 : entry.number(Range.ANY);
        if (!(tolerance > 0 && tolerance < 1)) {
            throw entry.expected("the relative residual to stop at, between 0 and 1, such as 1e-6,");
        }
        return tolerance;
    }

    /** Notes a mistake if local steps do not suit the equations, which are known only after the mesh. */
    static void check(Section time, Numerics numerics, Equations equations) {
        if (numerics.stepsLocally()
                && (equations instanceof ShallowWater
                        || equations.pointKernels(Kernels.SCALAR).hasSource())) {
            time.optional(LOCAL, entry -> {
                throw entry.mistake(
                        "shallow water and systems with a source take one step in all cells; leave this key out");
            });
        }
    }

    static StepperKind checked(StepperKind stepper, Entry entry, Numerics numerics) {
        if (numerics.stepsLocally() && stepper.predicts()) {
            throw entry.mistake(stepper.key()
                    + " cannot take the local steps of a steady run; choose ssprk3, or set time.local = false");
        }
        return stepper;
    }
}
