package io.polyflux.scheme;

import java.util.Locale;

/** The limiters that a case can name. */
public enum Limiter {
    BARTH_JESPERSEN,
    VENKATAKRISHNAN,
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
}
