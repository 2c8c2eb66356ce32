package io.polyflux.casefile;

import io.polyflux.flux.Balance;
import io.polyflux.flux.EntropyFix;
import io.polyflux.flux.FluxKind;
import io.polyflux.flux.FluxOptions;
import io.polyflux.physics.Equations;
import io.polyflux.simulation.Numerics;
import java.util.List;
import java.util.Optional;

/** Reads the keys of {@code [scheme]} that go with its flux. */
final class FluxKeys {
    private static final String ENTROPY_FIX = "entropy_fix";
    private static final String BALANCE = "balance";
    private static final String CURE = "carbuncle_cure";
    private static final String SKIP_STILL = "skip_still";

    private FluxKeys() {}

    /** @param system absent if it is misspelt, which must not make its keys mistakes too */
    static FluxOptions read(Section scheme, FluxKind flux, Optional<SystemKind> system) {
        EntropyFix fix = FluxOptions.DEFAULT.entropyFix();
        if (flux.takesEntropyFix()) {
            fix = scheme.orDefault(
                    ENTROPY_FIX, fix.key(), entry -> entry.choice(List.of(EntropyFix.values()), EntropyFix::key));
        } else {
            refuse(scheme, ENTROPY_FIX, "belongs to the fluxes roe and f-wave, not to " + flux.key());
        }
        Balance balance = FluxOptions.DEFAULT.balance();
        boolean skipsStill = false;
        if (system.map(SystemKind.SHALLOW_WATER::equals).orElse(true)) {
            skipsStill = scheme.flag(SKIP_STILL, true);
            balance = scheme.orDefault(
                    BALANCE, balance.key(), entry -> entry.choice(List.of(Balance.values()), Balance::key));
        } else {
            refuse(
                    scheme,
                    BALANCE,
                    "belongs to shallow-water; any other non-conservative product always follows the path");
            refuse(scheme, SKIP_STILL, "belongs to shallow-water");
        }
        boolean cure = FluxOptions.DEFAULT.carbuncleCure();
        if (flux.takesCarbuncleCure() && system.map(SystemKind.EULER::equals).orElse(true)) {
            cure = scheme.flag(CURE, cure);
        } else {
            refuse(scheme, CURE, "belongs to the fluxes hllc and roe for the Euler equations");
        }
        return new FluxOptions(fix, balance, cure, skipsStill);
    }

    /** The balance, for a default that depends on it; {@link #read} reports any mistake. */
    static Balance balanceMeant(Section scheme) {
        return scheme.meant(BALANCE, List.of(Balance.values()), Balance::key).orElse(FluxOptions.DEFAULT.balance());
    }

    private static void refuse(Section scheme, String key, String cause) {
        scheme.optional(key, entry -> {
            throw entry.mistake(cause);
        });
    }

    /** Notes a mistake if the flux does not suit the equations, which are known only after the mesh. */
    static void check(Section scheme, Numerics numerics, Equations equations) {
        Balance balance = numerics.fluxOptions().balance();
        scheme.optional("flux", entry -> entry.locating(() -> numerics.flux().checkedFor(equations, balance)));
    }
}
