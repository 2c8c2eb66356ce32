package io.polyflux.flux;

import java.util.Locale;

/** How Roe's flux and f-waves open a rarefaction that spans the face, which they would otherwise keep as a shock. */
public enum EntropyFix {
    HARTEN_HYMAN,
    HARTEN,
    LOCAL_LAX_FRIEDRICHS,
    NONE;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
