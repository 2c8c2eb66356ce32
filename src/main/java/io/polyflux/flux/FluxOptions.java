package io.polyflux.flux;

/** What a case can choose beside the kind of flux. */
public record FluxOptions(EntropyFix entropyFix, Balance balance) {
    public static final FluxOptions DEFAULT = new FluxOptions(EntropyFix.HARTEN_HYMAN, Balance.HYDROSTATIC);
}
