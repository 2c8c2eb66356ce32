package io.polyflux.casefile;

import io.polyflux.flux.FluxKind;
import io.polyflux.physics.Equations;
import io.polyflux.physics.gas.Euler;
import io.polyflux.physics.water.ShallowWater;

/** The systems that a case can name. */
public enum SystemKind {
    SHALLOW_WATER("shallow-water", ShallowWater.class),
    EULER("euler", Euler.class);

    private final String key;
    private final Class<? extends Equations> type;

    SystemKind(String key, Class<? extends Equations> type) {
        this.key = key;
        this.type = type;
    }

    public String key() {
        return key;
    }

    Class<? extends Equations> type() {
        return type;
    }

    Physics read(Section root, Section equations, Fields fields, boolean traced) {
        return switch (this) {
            case SHALLOW_WATER -> ShallowWaterKeys.read(root, equations, fields, traced);
            case EULER -> EulerKeys.read(equations);
        };
    }

    /** HLLC does not damp shear, and over an uneven bed that lets eddies grow out of round-off in still water. */
    public FluxKind defaultFlux() {
        return this == SHALLOW_WATER ? FluxKind.HLL : FluxKind.HLLC;
    }
}
