package io.polyflux.physics.water;

import io.polyflux.field.Series;
import io.polyflux.physics.FaceBatch;

/** Holds the surface at a level, wherever the flow lets that be felt. */
public final class LevelBoundary extends WaterBoundary {
    private final Series surface;

    public LevelBoundary(ShallowWater water, Series surface) {
        super(water);
        this.surface = surface;
    }

    @Override
    double given(double time) {
        return surface.at(time);
    }

    @Override
    void solve(FaceState face, FaceBatch batch, int i, double level) {
        face.holdDepth(face.depthBelow(level));
    }
}
