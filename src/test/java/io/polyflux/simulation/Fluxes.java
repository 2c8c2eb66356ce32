package io.polyflux.simulation;

import io.polyflux.flux.Balance;
import io.polyflux.flux.EntropyFix;
import io.polyflux.flux.FluxKind;
import io.polyflux.flux.FluxOptions;
import io.polyflux.physics.Equations;
import java.util.stream.Stream;

/** The numerics that the tests of fluxes run under. */
final class Fluxes {
    static final FluxOptions PATH = new FluxOptions(EntropyFix.HARTEN_HYMAN, Balance.PATH_CONSERVATIVE);

    private Fluxes() {}

    static Stream<FluxKind> suiting(Equations system, Balance balance) {
        return Stream.of(FluxKind.values()).filter(flux -> flux.suits(system, balance));
    }

    static Numerics firstOrder(FluxKind flux) {
        return Numerics.defaults(Method.FIRST_ORDER, 1, flux);
    }

    static Numerics muscl(FluxKind flux) {
        return Numerics.defaults(Method.MUSCL, 2, flux);
    }

    static FluxOptions fixedBy(EntropyFix fix) {
        return new FluxOptions(fix, Balance.HYDROSTATIC);
    }
}
