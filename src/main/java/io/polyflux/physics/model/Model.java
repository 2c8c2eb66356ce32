package io.polyflux.physics.model;

import io.polyflux.api.HyperbolicSystem;
import java.util.Arrays;

/**
 * A system with what it has chosen to supply.
 *
 * @param size the unknowns and the coefficients
 */
record Model(
        HyperbolicSystem system,
        int unknowns,
        int size,
        boolean constrained,
        boolean hasProduct,
        boolean hasSource,
        boolean hasWaves,
        boolean hasRoeAverage,
        boolean reflects) {
    static Model of(HyperbolicSystem system) {
        int unknowns = system.variables().size();
        return new Model(
                system,
                unknowns,
                unknowns + system.coefficients().size(),
                overrides(system, "admits"),
                overrides(system, "product"),
                overrides(system, "source"),
                overrides(system, "waves"),
                overrides(system, "roeAverage"),
                overrides(system, "reflect"));
    }

    boolean mayNotBeConvex() {
        return overrides(system, "fastestWaveBetween");
    }

    /** Asking the class spares its author a flag to forget, and every run the terms that are zero. */
    private static boolean overrides(HyperbolicSystem system, String name) {
        return Arrays.stream(system.getClass().getMethods())
                .noneMatch(method ->
                        method.getName().equals(name) && method.getDeclaringClass() == HyperbolicSystem.class);
    }

    /** The same for states in a face's frame, for one thread. */
    Model inFaceFrames() {
        return new Model(
                new FaceFrame(this),
                unknowns,
                size,
                constrained,
                hasProduct,
                hasSource,
                hasWaves,
                hasRoeAverage,
                reflects);
    }

    /** The index of each vector's x component. */
    int[] vectors() {
        return system.vectors().values().stream().mapToInt(v -> v).sorted().toArray();
    }
}
