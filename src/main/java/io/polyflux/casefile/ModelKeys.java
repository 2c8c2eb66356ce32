package io.polyflux.casefile;

import io.polyflux.api.HyperbolicSystem;
import io.polyflux.field.Field;
import io.polyflux.physics.model.ModelEquations;
import io.polyflux.physics.systems.Acoustics;
import io.polyflux.physics.systems.Advection;
import io.polyflux.physics.systems.Burgers;
import io.polyflux.physics.systems.Cubic;
import io.polyflux.physics.systems.FormulaLaw;
import io.polyflux.physics.systems.IsentropicGas;
import io.polyflux.physics.systems.IsothermalGas;
import io.polyflux.physics.systems.LinearisedEuler;
import io.polyflux.physics.systems.ScalarLaw;
import io.polyflux.physics.systems.Traffic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The keys of the systems that are written one state at a time: the built-in ones, and a user's own. */
record ModelKeys(Section equations, Fields fields) {
    Physics advection() {
        return physics(Advection.equations(field("u", 1), field("v", 0), field("reaction", 0)), Range.ANY);
    }

    Physics burgers() {
        return of(new Burgers(direction()), Range.ANY);
    }

    Physics traffic() {
        return of(new Traffic(direction(), positive("max_speed"), positive("max_density")), Range.NOT_NEGATIVE);
    }

    Physics cubic() {
        return of(new Cubic(direction()), Range.ANY);
    }

    Physics scalar() {
        equations.requireAny("flux_x", "flux_y");
        return of(new FormulaLaw(flux("flux_x"), flux("flux_y")), Range.ANY);
    }

    Physics acoustics() {
        return of(new Acoustics(positive("density"), positive("sound_speed")), Range.ANY);
    }

    Physics linearisedEuler() {
        return of(
                new LinearisedEuler(positive("density"), positive("sound_speed"), number("u", 0), number("v", 0)),
                Range.ANY);
    }

    Physics linear() {
        return new MatrixKeys(equations)
                .read()
                .map(system -> physics(system, Range.ANY))
                .orElseGet(this::standIn);
    }

    Physics isothermal() {
        return of(new IsothermalGas(positive("sound_speed")), Range.POSITIVE);
    }

    Physics isentropic() {
        double gamma = equations.orDefault("gamma", 1.4, entry -> entry.number(Range.ABOVE_ONE));
        return of(new IsentropicGas(positive("kappa"), gamma), Range.POSITIVE);
    }

    /** A user's system, which may refuse its parameters or be at odds with itself. */
    Physics own(HyperbolicSystem provided) {
        try {
            HyperbolicSystem system = provided.configure(this::number);
            List<Field> coefficients = system.coefficients().stream()
                    .map(key -> equations
                            .required(key, entry -> fields.fixed(equations, entry, Range.ANY))
                            .orElse(Fields.STAND_IN))
                    .toList();
            return physics(new ModelEquations(system, coefficients), Range.ANY);
        } catch (IllegalArgumentException refusal) {
            equations.reject("the system " + provided.name() + " cannot be used: " + refusal.getMessage());
            return standIn();
        }
    }

    /** After a mistake, the variables are not known. */
    private Physics standIn() {
        equations.abandon();
        ModelEquations any = Advection.equations(Fields.STAND_IN, Fields.STAND_IN, Field.constant(0));
        return new Physics(any, (section, given) -> {
            section.abandon();
            return any.state(List.of(Fields.STAND_IN));
        });
    }

    private static Physics of(HyperbolicSystem system, Range first) {
        return physics(new ModelEquations(system, List.of()), first);
    }

    /** Each variable is zero unless given, but a state needs some; a first one that must be positive is required. */
    private static Physics physics(ModelEquations system, Range first) {
        List<String> names = system.system().variables();
        return new Physics(system, (section, offered) -> {
            Fields given = offered.inheriting(byComponent(offered.inherited(), system.system()));
            names.stream()
                    .filter(name -> !given.inherited().isEmpty() && !given.inherits(section, name))
                    .forEach(section::requireAny);
            if (given.inherited().isEmpty()) {
                section.requireAny((first == Range.POSITIVE ? names.subList(0, 1) : names).toArray(String[]::new));
            }
            boolean empty = names.stream().noneMatch(section::has);
            List<Field> variables = new ArrayList<>();
            for (String name : names) {
                Range range = variables.isEmpty() ? first : Range.ANY;
                variables.add(
                        empty || range == Range.POSITIVE
                                ? given.optional(section, name, range).orElse(Fields.STAND_IN)
                                : given.orZero(section, name, range));
            }
            return system.state(variables);
        });
    }

    /** A frame knows a vector by its own name, and a case by those of its components. */
    private static Map<String, Field> byComponent(Map<String, Field> frame, HyperbolicSystem system) {
        Map<String, Field> fields = new HashMap<>(frame);
        system.vectors().forEach((vector, first) -> {
            for (int k = 0; k < 2 && first < system.variables().size(); k++) {
                String component = system.variables().get(first + k);
                Optional.ofNullable(frame.get(vector + "[" + k + "]")).ifPresent(field -> fields.put(component, field));
            }
        });
        return fields;
    }

    private double number(String key, double fallback) {
        return equations.orDefault(key, fallback, entry -> entry.number(Range.ANY));
    }

    private double positive(String key) {
        return equations.orDefault(key, 1, entry -> entry.number(Range.POSITIVE));
    }

    private Field field(String key, double fallback) {
        return equations.orDefault(key, fallback, entry -> fields.fixed(equations, entry, Range.ANY));
    }

    private ScalarLaw.Direction direction() {
        return equations.orDefault("direction", new double[] {1, 0}, entry -> {
            List<Entry> pair = entry.pair("two numbers, as in [1, 0],");
            return new ScalarLaw.Direction(
                    pair.get(0).number(Range.ANY), pair.get(1).number(Range.ANY));
        });
    }

    private DoubleUnaryOperator flux(String key) {
        return equations.orDefault(key, 0, entry -> entry.functionOf("q"));
    }
}
