package io.polyflux.simulation;

import io.polyflux.flux.FluxKind;
import io.polyflux.scheme.Limiter;
import io.polyflux.scheme.Variables;
import io.polyflux.time.StepperKind;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The numerics that the shared suites run under. */
final class Schemes {
    static final Numerics DEFAULT = Numerics.defaults(Method.MUSCL);

    private static final boolean VALIDATING = Boolean.getBoolean("polyflux.validation");

    private Schemes() {}

    /** See {@link WithEveryScheme}. */
    static Stream<Numerics> all() {
        return every().filter(numerics -> isCostly(numerics) == VALIDATING);
    }

    private static boolean isCostly(Numerics numerics) {
        int least = numerics.method() == Method.DG ? numerics.stepper() == StepperKind.ADER ? 3 : 4 : 5;
        return numerics.order() >= least;
    }

    /** Every method and order with its defaults, and MUSCL with other fluxes, limiters and steppers. */
    static Stream<Numerics> every() {
        Stream<Numerics> low = Stream.of(
                Numerics.defaults(Method.FIRST_ORDER),
                DEFAULT,
                muscl(FluxKind.HLL, Limiter.VENKATAKRISHNAN, StepperKind.SSPRK2),
                muscl(FluxKind.HLL, Limiter.VAN_LEER, StepperKind.HANCOCK),
                muscl(FluxKind.RUSANOV, Limiter.BARTH_JESPERSEN, StepperKind.SSPRK3));
        Numerics byComponents = new Numerics(
                Method.CWENO,
                3,
                FluxKind.HLL,
                Limiter.NONLINEAR_WEIGHTS,
                Variables.COMPONENTS,
                StepperKind.SSPRK54,
                DEFAULT.cfl());
        return Stream.of(low, weno(), Stream.of(byComponents), dg(), otherSteppers())
                .flatMap(Function.identity());
    }

    static Stream<Numerics> weno() {
        return Stream.of(Method.WENO, Method.CWENO)
                .flatMap(method -> method.orders().stream().sorted().map(order -> Numerics.defaults(method, order)));
    }

    /** WENO and DG of orders 2 to 4 with the kind of stepper that is not their default. */
    static Stream<Numerics> otherSteppers() {
        return Stream.concat(weno(), dg())
                .filter(numerics -> numerics.order() >= 2 && numerics.order() <= 4)
                .map(numerics -> numerics.with(
                        numerics.stepper() == StepperKind.ADER
                                ? StepperKind.rungeKutta(numerics.order())
                                : StepperKind.ADER));
    }

    static Stream<Numerics> dg() {
        return Method.DG.orders().stream().sorted().map(order -> Numerics.defaults(Method.DG, order));
    }

    /** See {@link OnEveryMesh}. The kinds take turns in the sample. */
    static Stream<Arguments> onEveryMesh() {
        List<Numerics> all = every().toList();
        TestMeshes[] kinds = TestMeshes.values();
        return IntStream.range(0, all.size())
                .boxed()
                .flatMap(i -> Stream.of(kinds)
                        .filter(kind -> isDue(all.get(i), kind == kinds[(all.size() - i) % kinds.length]))
                        .map(kind -> Arguments.of(all.get(i), kind)));
    }

    private static boolean isDue(Numerics numerics, boolean sampled) {
        if (sampled) {
            return isCostly(numerics) == VALIDATING;
        }
        boolean slow =
                numerics.method() == Method.DG && (numerics.order() >= 4 || numerics.stepper() == StepperKind.ADER);
        return VALIDATING && (!slow || Boolean.getBoolean("polyflux.exhaustive"));
    }

    static Numerics muscl(FluxKind flux, Limiter limiter, StepperKind stepper) {
        return new Numerics(Method.MUSCL, 2, flux, limiter, DEFAULT.variables(), stepper, DEFAULT.cfl());
    }
}
