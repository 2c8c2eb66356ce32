package io.polyflux.casefile;

/** The boundary types that a case can name. */
public enum BoundaryKind {
    WALL("wall", false),
    OUTFLOW("outflow", false),
    STATE("state", false),
    LEVEL("level", true),
    DISCHARGE("discharge", true),
    NORMAL_DEPTH("normal-depth", true),
    RATING_CURVE("rating-curve", true),
    OPEN_SEA("open-sea", true),
    LEVEE("levee", true);

    private final String key;
    private final boolean needsWater;

    BoundaryKind(String key, boolean needsWater) {
        this.key = key;
        this.needsWater = needsWater;
    }

    public String key() {
        return key;
    }

    public boolean needsWater() {
        return needsWater;
    }

    /** Whether a line inside the mesh can have this type. */
    boolean suitsLines() {
        return this == WALL || this == LEVEE;
    }
}
