package io.polyflux.flux;

import io.polyflux.text.Keyed;

/** How Roe's flux and f-waves open a rarefaction that spans the face, which they would otherwise keep as a shock. */
public enum EntropyFix implements Keyed {
    HARTEN_HYMAN,
    HARTEN,
    LOCAL_LAX_FRIEDRICHS,
    NONE;
}
