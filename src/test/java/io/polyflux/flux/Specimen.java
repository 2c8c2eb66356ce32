package io.polyflux.flux;

import io.polyflux.api.HyperbolicSystem;
import io.polyflux.field.Field;
import io.polyflux.physics.Equations;
import io.polyflux.physics.gas.Euler;
import io.polyflux.physics.model.ModelEquations;
import io.polyflux.physics.systems.Acoustics;
import io.polyflux.physics.systems.Advection;
import io.polyflux.physics.systems.Burgers;
import io.polyflux.physics.systems.Cubic;
import io.polyflux.physics.systems.FormulaLaw;
import io.polyflux.physics.systems.IsentropicGas;
import io.polyflux.physics.systems.IsothermalGas;
import io.polyflux.physics.systems.LinearisedEuler;
import io.polyflux.physics.systems.MatrixSystem;
import io.polyflux.physics.systems.ScalarLaw;
import io.polyflux.physics.systems.Traffic;
import io.polyflux.physics.water.ShallowWater;
import io.polyflux.physics.water.TracerRange;
import java.util.List;
import java.util.Map;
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

    private static final Field NONE = Field.constant(0);
    private static final Field VARYING = (cell, x, y, t) -> x;
    private static final ScalarLaw.Direction SLANTED = new ScalarLaw.Direction(1, 0.6);
    private static final double[][] MATRIX_X = {{1, 2, 0}, {2, -1, 1}, {0, 1, 0.5}};
    private static final double[][] MATRIX_Y = {{0, 0, 1}, {0, 2, -1}, {1, -1, 0}};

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
                }),
                signed("advection", Advection.equations(Field.constant(0.8), Field.constant(-0.5), NONE), false),
                signed("varying advection", Advection.equations(VARYING, VARYING, NONE), true),
                signed("burgers", model(new Burgers(SLANTED)), false),
                signed("cubic", model(new Cubic(SLANTED)), false),
                signed("formula", model(new FormulaLaw(q -> Math.sin(2 * q), q -> q * q)), false),
                new Specimen("traffic", model(new Traffic(SLANTED, 2, 3)), false, r -> new double[] {r.nextDouble(3)}),
                signed("acoustics", model(new Acoustics(1.2, 3)), true),
                signed("linearised euler", model(new LinearisedEuler(1.2, 3, 1, -2)), false),
                signed(
                        "matrices",
                        model(new MatrixSystem(List.of("a", "b", "c"), Map.of(), MATRIX_X, MATRIX_Y)),
                        false),
                fluid("isothermal", new IsothermalGas(1.5)),
                fluid("isentropic", new IsentropicGas(2, 1.4)));
    }

    private static Equations model(HyperbolicSystem system) {
        return new ModelEquations(system, List.of());
    }

    /** A system of which any numbers are a state. */
    private static Specimen signed(String name, Equations system, boolean invariant) {
        return new Specimen(
                name,
                system,
                invariant,
                r -> r.doubles(system.primitiveCount(), -2, 2).toArray());
    }

    private static Specimen fluid(String name, HyperbolicSystem gas) {
        return new Specimen(name, model(gas), true, r -> {
            double[] state = r.doubles(gas.variables().size(), -3, 3).toArray();
            state[0] = size(r);
            gas.toUnknowns(state);
            return state;
        });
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
            for (int k = v; k < Math.min(v + 2, copy.length); k++) {
                copy[k] = -copy[k];
            }
        }
        return copy;
    }

    @Override
    public String toString() {
        return name;
    }
}
