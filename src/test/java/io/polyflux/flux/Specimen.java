package io.polyflux.flux;

import io.polyflux.field.Field;
import io.polyflux.physics.Equations;
import io.polyflux.physics.gas.Euler;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.physics.water.TracerRange;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A system with a way to draw its primitive states.
 *
 * @param invariant whether it is the same in every direction
 */
record Specimen(String name, Equations system, boolean invariant, Function<Random, double[]> states) {
    static final ShallowWater WATER = new ShallowWater(9.81, 1e-10, Field.constant(0));
    static final Euler GAS = new Euler(1.4);

    static List<Specimen> all() {
        return List.of(
                new Specimen("euler", GAS, true, r -> {
                    double density = size(r);
                    return new double[] {density, speed(r), speed(r), density * size(r)};
                }),
                new Specimen("water", WATER, true, r -> {
                    double depth = size(r);
                    return new double[] {depth, speed(r), speed(r), depth + 0.3 * r.nextGaussian()};
                }),
                new Specimen("tracer", WATER.withTracer(Optional.of(new TracerRange())), true, r -> {
                    double depth = size(r);
                    return new double[] {depth, speed(r), speed(r), r.nextDouble(), depth + 0.3 * r.nextGaussian()};
                }));
    }

    private static double size(Random random) {
        return Math.exp(1.5 * random.nextGaussian());
    }

    private static double speed(Random random) {
        return 2 * random.nextGaussian();
    }

    /** Each flux that suits the system, with each entropy fix and balance. */
    Stream<Solver> solvers() {
        return Stream.of(Balance.values())
                .filter(balance -> balance == Balance.HYDROSTATIC || system.balancesItself())
                .flatMap(balance -> Stream.of(FluxKind.values())
                        .filter(kind -> kind.suits(system, balance))
                        .flatMap(kind -> Stream.of(EntropyFix.values())
                                .limit(kind.takesEntropyFix() ? EntropyFix.values().length : 1)
                                .map(fix -> new Solver(this, kind, new FluxOptions(fix, balance)))));
    }

    double[] draw(Random random) {
        return states.apply(random);
    }

    double[] conserved(double[] primitive) {
        double[] state = PointFace.newState(system);
        system.toConserved(primitive, state);
        return state;
    }

    /** A state or a flux, with its vectors as they are seen once the normal is reversed. */
    double[] reversed(double[] values) {
        double[] copy = values.clone();
        for (int v : system.vectors()) {
            copy[v] = -copy[v];
            copy[v + 1] = -copy[v + 1];
        }
        return copy;
    }

    @Override
    public String toString() {
        return name;
    }
}
