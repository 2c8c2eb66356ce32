package io.polyflux.flux;

/**
 * What a case can choose beside the kind of flux.
 *
 * @param carbuncleCure whether a flux that {@linkplain FluxKind#takesCarbuncleCure takes it} gives way to HLL in strong shocks
 * @param skipsStill whether a finite volume method leaves out the faces of what is at rest
 */
public record FluxOptions(EntropyFix entropyFix, Balance balance, boolean carbuncleCure, boolean skipsStill) {
    public static final FluxOptions DEFAULT = new FluxOptions(EntropyFix.HARTEN_HYMAN, Balance.HYDROSTATIC);

    public FluxOptions(EntropyFix entropyFix, Balance balance) {
        this(entropyFix, balance, true, false);
    }
}
