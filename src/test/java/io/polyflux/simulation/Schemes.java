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

    private Schemes() {}

    /** Every method and order with its defaults, and MUSCL with each other flux, limiter and stepper. */
    static Stream<Numerics> all() {
        Stream<Numerics> low = Stream.of(
                Numerics.defaults(Method.FIRST_ORDER),
                DEFAULT,
                muscl(FluxKind.HLL, Limiter.VENKATAKRISHNAN, StepperKind.SSPRK2),
                muscl(FluxKind.RUSANOV, Limiter.BARTH_JESPERSEN, StepperKind.SSPRK3));
        Numerics byComponents = new Numerics(
                Method.CWENO,
                3,
                FluxKind.HLL,
                Limiter.NONLINEAR_WEIGHTS,
                Variables.COMPONENTS,
                StepperKind.SSPRK54,
                DEFAULT.cfl());
        return Stream.of(low, weno(), Stream.of(byComponents), dg()).flatMap(Function.identity());
    }

    static Stream<Numerics> weno() {
        return Stream.of(Method.WENO, Method.CWENO)
                .flatMap(method -> method.orders().stream().sorted().map(order -> Numerics.defaults(method, order)));
    }

    static Stream<Numerics> dg() {
        return Method.DG.orders().stream().sorted().map(order -> Numerics.defaults(Method.DG, order));
    }

    /** See {@link OnEveryMesh}. The kinds take turns. */
    static Stream<Arguments> onEveryMesh() {
        boolean theOthers = Boolean.getBoolean("polyflux.validation");
        List<Numerics> all = all().toList();
        TestMeshes[] kinds = TestMeshes.values();
        return IntStream.range(0, all.size())
                .boxed()
                .flatMap(i -> Stream.of(kinds)
                        .filter(kind -> (kind == kinds[(all.size() - i) % kinds.length]) != theOthers)
                        .map(kind -> Arguments.of(all.get(i), kind)));
    }

    static Numerics muscl(FluxKind flux, Limiter limiter, StepperKind stepper) {
        return new Numerics(Method.MUSCL, 2, flux, limiter, DEFAULT.variables(), stepper, DEFAULT.cfl());
    }
}
