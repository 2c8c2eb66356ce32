package io.polyflux.simulation;

import io.polyflux.flux.FluxKind;
import io.polyflux.scheme.Limiter;
import io.polyflux.time.StepperKind;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The numerics that the shared suites run under. */
final class Schemes {
    static final Numerics DEFAULT = Numerics.defaults(Method.MUSCL);

    private Schemes() {}

    /** Every method and order with its defaults, and MUSCL with each other flux, limiter and stepper. */
    static Stream<Numerics> all() {
        return Stream.of(
                Numerics.defaults(Method.FIRST_ORDER),
                DEFAULT,
                muscl(FluxKind.HLL, Limiter.VENKATAKRISHNAN, StepperKind.SSPRK2),
                muscl(FluxKind.RUSANOV, Limiter.BARTH_JESPERSEN, StepperKind.SSPRK3));
    }

    /** Each of {@link #all} on each kind of mesh. */
    static Stream<Arguments> onEveryMesh() {
        return all().flatMap(numerics -> Stream.of(TestMeshes.values()).map(kind -> Arguments.of(numerics, kind)));
    }

    static Numerics muscl(FluxKind flux, Limiter limiter, StepperKind stepper) {
        return new Numerics(Method.MUSCL, 2, flux, limiter, stepper, DEFAULT.cfl());
    }
}
