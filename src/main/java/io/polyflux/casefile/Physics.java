package io.polyflux.casefile;

import io.polyflux.physics.Equations;
import io.polyflux.physics.StateField;

/** A case's equations, with the way to read a state of them. */
record Physics(Equations equations, StateKeys states) {

    /** Reads the keys of {@code [initial]}, which a {@code state} boundary shares. */
    @FunctionalInterface
    interface StateKeys {
        StateField read(Section section, Fields fields);
    }
}
