package io.polyflux.physics.water;

import io.polyflux.field.Field;

/** A law of bed friction with its coefficient. */
public record Roughness(Law law, Field coefficient) {

    /** Each gives the friction slope. */
    public enum Law {
        /** n^2 |u| u / h^(4/3). */
        MANNING,
        /** f |u| u / (8 g h). */
        DARCY_WEISBACH
    }
}
