package io.polyflux.casefile;

import io.polyflux.basis.LineRule;
import io.polyflux.simulation.Method;
import io.polyflux.simulation.Numerics;

/** The degrees of the rules at whose points a run will ask for values: at the start, on faces, and for its errors. */
record Sampling(int initial, int faces, int errors) {
    static Sampling of(Numerics numerics) {
        int order = numerics.order();
        return numerics.method() == Method.DG && order > 1
                ? new Sampling(2 * order - 1, 2 * order - 1, 2 * order)
                : new Sampling(Math.max(2, order), order - 1, 2 * order);
    }

    LineRule faceRule() {
        return LineRule.ofDegree(faces);
    }
}
