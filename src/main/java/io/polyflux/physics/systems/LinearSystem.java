package io.polyflux.physics.systems;

import io.polyflux.physics.model.Classical;

/** A system whose waves are the same in every state. */
interface LinearSystem extends Classical {
    @Override
    default boolean linear() {
        return true;
    }

    @Override
    default boolean linearlyDegenerate(int wave) {
        return true;
    }

    @Override
    default void roeAverage(double[] a, double[] b, double[] average) {
        // Any state will do.
    }
}
