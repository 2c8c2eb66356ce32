package io.polyflux.stability;

import io.polyflux.field.Field;
import io.polyflux.flux.FluxKind;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.scheme.Limiter;
import io.polyflux.simulation.Method;
import io.polyflux.simulation.Numerics;
import io.polyflux.simulation.Problems;
import io.polyflux.time.StepperKind;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One trial of the stability suite. Trials, schemes and fluxes take turns, so that a few draws meet them all; the mesh,
 * the bed and the disturbance come from the seed.
 */
final class Draw {
    /** What is asked of the fluid. */
    enum Trial {
        CLOSED,
        AT_REST,
        OPEN
    }

    private static final List<Trial> TRIALS =
            List.of(Trial.CLOSED, Trial.OPEN, Trial.CLOSED, Trial.AT_REST, Trial.CLOSED);
    private static final List<FluxKind> FLUXES = List.of(FluxKind.HLLC, FluxKind.HLL, FluxKind.ROE);

    /** Their number is prime, so that each meets every trial and flux. */
    static final List<Numerics> SCHEMES = schemes();

    final Trial trial;
    final Mesh mesh;
    final Basin basin;
    final Numerics numerics;
    final SplittableRandom random;
    private final String description;

    Draw(int seed) {
        random = new SplittableRandom(seed);
        trial = TRIALS.get(seed % TRIALS.size());
        Numerics scheme = SCHEMES.get(seed % SCHEMES.size()).with(FLUXES.get(seed % FLUXES.size()));
        UglyMesh kind = oneOf(UglyMesh.values());
        mesh = kind.draw(scheme.order() <= 2 ? 80 : 50, random);
        Disturbance.Kind shape = oneOf(Disturbance.Kind.values());
        Disturbance disturbance = trial == Trial.AT_REST ? Disturbance.NONE : shape.draw(mesh, random);
        String fluid = "gas";
        if (trial == Trial.AT_REST || random.nextInt(3) > 0) {
            Bed bed = oneOf(Bed.values());
            boolean rough = random.nextInt(3) == 0;
            ShallowWater water = Problems.water(mesh, bed.draw(mesh, random));
            basin = new Basin.Lake(rough ? water.withManning(Field.constant(0.02)) : water, disturbance);
            numerics = forWater(scheme);
            fluid = "water over a " + (rough ? "rough " : "smooth ") + bed + " bed";
        } else {
            basin = new Basin.Room(disturbance);
            numerics = scheme;
        }
        description = String.format(
                "draw %d: %s, %s, %s, on %d %s, %s %d, %s, %s",
                seed,
                trial,
                trial == Trial.AT_REST ? "no disturbance" : shape,
                fluid,
                mesh.cellCount(),
                kind,
                numerics.method(),
                numerics.order(),
                numerics.limiter(),
                numerics.flux());
    }

    /** Every method and order with its defaults, MUSCL's other limiters, and the default scheme more often. */
    private static List<Numerics> schemes() {
        List<Numerics> schemes = new ArrayList<>();
        Numerics muscl = Numerics.defaults(Method.MUSCL);
        for (Method method : Method.values()) {
            for (int order : method.orders()) {
                schemes.add(Numerics.defaults(method, order));
                if (order != 3 && order != 4) {
                    schemes.add(muscl);
                }
            }
        }
        for (Limiter limiter : List.of(Limiter.MINMOD, Limiter.VAN_LEER, Limiter.MC, Limiter.VENKATAKRISHNAN)) {
            schemes.add(muscl.with(limiter));
        }
        schemes.add(muscl.with(StepperKind.SSPRK2));
        return List.copyOf(schemes);
    }

    /** As a case file has it. */
    static Numerics forWater(Numerics numerics) {
        return numerics.stepper() == StepperKind.ADER
                ? numerics.with(StepperKind.rungeKutta(numerics.order()))
                : numerics;
    }

    <T> T oneOf(T[] options) {
        return options[random.nextInt(options.length)];
    }

    @Override
    public String toString() {
        return description;
    }
}
