package io.polyflux.casefile;

import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.GivenState;
import io.polyflux.physics.Outflow;
import io.polyflux.physics.Wall;

/** The boundary types that a case can name. */
public enum BoundaryKind {
    WALL("wall"),
    OUTFLOW("outflow"),
    STATE("state");

    private final String key;

    BoundaryKind(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }

    BoundaryCondition read(Section section, Physics physics, Fields fields) {
        return switch (this) {
            case WALL -> new Wall();
            case OUTFLOW -> new Outflow();
            case STATE -> new GivenState(physics.states().read(section, fields));
        };
    }
}
