package io.polyflux.scheme;

import io.polyflux.text.Keyed;

/** The limiters that a case can name. */
public enum Limiter implements Keyed {
    BARTH_JESPERSEN,
    VENKATAKRISHNAN,
    VENKATAKRISHNAN_WANG,
    NONLINEAR_WEIGHTS,
    TVB,
    MINMOD,
    VAN_LEER,
    MC,
    SUPERBEE,
    NONE;

    /** Whether it is Venkatakrishnan's function, which leaves small variations alone. */
    public boolean hasThreshold() {
        return this == VENKATAKRISHNAN || this == VENKATAKRISHNAN_WANG;
    }
}
