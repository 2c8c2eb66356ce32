package io.polyflux.casefile;

import io.polyflux.flux.FluxKind;
import io.polyflux.scheme.Limiter;
import io.polyflux.scheme.Variables;
import io.polyflux.simulation.DgOptions;
import io.polyflux.simulation.Method;
import io.polyflux.simulation.Numerics;
import io.polyflux.time.Steady;
import io.polyflux.time.StepperKind;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads {@code [scheme]} and {@code time.cfl}. The method decides the other keys' choices and defaults. */
final class SchemeTable {
    private static final String STRAIGHT = "straight";
    private static final List<String> EDGES = List.of("curved", STRAIGHT);

    private SchemeTable() {}

    static Numerics read(Section scheme, Section time, Optional<SystemKind> system) {
        List<Method> methods = List.of(Method.values());
        scheme.orDefault("method", Method.MUSCL.key(), entry -> entry.choice(methods, Method::key));
        Optional<Method> meant = scheme.meant("method", methods, Method::key);
        if (meant.isEmpty()) {
            scheme.abandon();
            return read(scheme.standIn(), time, system);
        }
        Method method = meant.get();
        int order = scheme.orDefault(
                "order",
                method.orders().get(0),
                entry -> suited(
                        entry,
                        entry.count(),
                        method,
                        method.orders().stream().sorted().toList(),
                        String::valueOf));
        FluxKind defaultFlux = system.map(kind -> kind.defaultFlux(FluxKeys.balanceMeant(scheme)))
                .orElse(FluxKind.HLLC);
        List<FluxKind> fluxes = List.of(FluxKind.values());
        scheme.orDefault("flux", defaultFlux.key(), entry -> entry.choice(fluxes, FluxKind::key));
        FluxKind flux = scheme.meant("flux", fluxes, FluxKind::key).orElse(defaultFlux);
        Optional<Steady> steady = SteadyKeys.read(time, system);
        Numerics unsteady = Numerics.defaults(method, order, flux);
        Numerics defaults = steady.map(unsteady::with).orElse(unsteady);
        Limiter limiter = choose(scheme, "limiter", defaults.limiter(), method, method.limiters(), Limiter::key);
        Variables variables =
                choose(scheme, "variables", defaults.variables(), method, method.variables(), Variables::key);
        // ADER's friction is of second order, which shows on steep rivers and in films.
        boolean water = system.filter(SystemKind.SHALLOW_WATER::equals).isPresent();
        StepperKind usual =
                water && defaults.stepper() == StepperKind.ADER ? StepperKind.rungeKutta(order) : defaults.stepper();
        StepperKind stepper = choose(scheme, "stepper", usual, method, method.steppers(order), StepperKind::key);
        scheme.optional("stepper", entry -> SteadyKeys.checked(stepper, entry, defaults));
        double cfl = time.orDefault("cfl", defaults.cfl(), entry -> entry.number(Range.FRACTION));
        return new Numerics(
                method,
                order,
                flux,
                limiter,
                variables,
                stepper,
                cfl,
                dgOptions(scheme, method, limiter),
                FluxKeys.read(scheme, flux, system),
                steady);
    }

    private static DgOptions dgOptions(Section scheme, Method method, Limiter limiter) {
        Optional<Double> constant = scheme.optional("M", entry -> {
            if (limiter != Limiter.TVB) {
                throw entry.mistake("belongs to the limiter tvb of the method dg, not to the limiter " + limiter.key());
            }
            return entry.number(Range.NOT_NEGATIVE);
        });
        List<String> valid = method == Method.DG ? EDGES : List.of(STRAIGHT);
        String edges = scheme.orDefault(
                "edges",
                valid.get(0),
                entry -> suited(entry, entry.choice(EDGES, word -> word), method, valid, word -> word));
        return new DgOptions(
                constant.map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                method != Method.DG || !edges.equals(STRAIGHT));
    }

    private static <T extends Enum<T>> T choose(
            Section scheme, String key, T fallback, Method method, List<T> valid, Function<T, String> word) {
        List<T> all = List.of(fallback.getDeclaringClass().getEnumConstants());
        return scheme.orDefault(
                key, word.apply(fallback), entry -> suited(entry, entry.choice(all, word), method, valid, word));
    }

    private static <T> T suited(Entry entry, T chosen, Method method, List<T> valid, Function<T, String> word) {
        if (!valid.contains(chosen)) {
            throw entry.mistake("the method " + method.key() + " takes "
                    + valid.stream().map(word).collect(Collectors.joining(" or ")) + ", not " + word.apply(chosen));
        }
        return chosen;
    }
}
