package io.polyflux.casefile;

import io.polyflux.flux.FluxKind;
import io.polyflux.scheme.Limiter;
import io.polyflux.scheme.Variables;
import io.polyflux.simulation.Method;
import io.polyflux.simulation.Numerics;
import io.polyflux.time.StepperKind;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads {@code [scheme]} and {@code time.cfl}. The method decides the other keys' choices and defaults. */
final class SchemeTable {
    private SchemeTable() {}

    static Numerics read(Section scheme, Section time, FluxKind defaultFlux) {
        Method method = scheme.orDefault(
                "method", Method.MUSCL.key(), entry -> entry.choice(List.of(Method.values()), Method::key));
        int order = scheme.orDefault(
                "order",
                method.orders().get(0),
                entry -> suited(
                        entry,
                        entry.count(),
                        method,
                        method.orders().stream().sorted().toList(),
                        String::valueOf));
        Numerics defaults = Numerics.defaults(method, order);
        FluxKind flux = scheme.orDefault(
                "flux", defaultFlux.key(), entry -> entry.choice(List.of(FluxKind.values()), FluxKind::key));
        Limiter limiter = scheme.orDefault("limiter", defaults.limiter().key(), entry -> {
            Limiter chosen = entry.choice(List.of(Limiter.values()), Limiter::key);
            return suited(entry, chosen, method, method.limiters(), Limiter::key);
        });
        Variables variables = scheme.orDefault("variables", defaults.variables().key(), entry -> {
            Variables chosen = entry.choice(List.of(Variables.values()), Variables::key);
            return suited(entry, chosen, method, method.variables(), Variables::key);
        });
        StepperKind stepper = scheme.orDefault("stepper", defaults.stepper().key(), entry -> {
            StepperKind chosen = entry.choice(List.of(StepperKind.values()), StepperKind::key);
            return suited(entry, chosen, method, method.steppers(), StepperKind::key);
        });
        double cfl = time.orDefault("cfl", defaults.cfl(), entry -> entry.number(Range.FRACTION));
        return new Numerics(method, order, flux, limiter, variables, stepper, cfl);
    }

    private static <T> T suited(Entry entry, T chosen, Method method, List<T> valid, Function<T, String> word) {
        if (!valid.contains(chosen)) {
            throw entry.mistake("the method " + method.key() + " takes "
                    + valid.stream().map(word).collect(Collectors.joining(" or ")) + ", not " + word.apply(chosen));
        }
        return chosen;
    }
}
