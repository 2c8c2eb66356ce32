package io.polyflux.scheme;

import java.util.Locale;

/** The limiters that a case can name. */
public enum Limiter {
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

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it is Venkatakrishnan's function, which leaves small variations alone. */
    public boolean hasThreshold() {
        return this == VENKATAKRISHNAN || this == VENKATAKRISHNAN_WANG;
    }
}
