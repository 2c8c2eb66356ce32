package io.polyflux.physics.water;

import io.polyflux.field.Series;
import io.polyflux.physics.FaceBatch;

/**
 * A sea that sends a simple wave in over still water, and takes whatever wave comes out. Only the incoming Riemann
 * invariant, u - 2c, is given.
 */
public final class OpenSea extends WaterBoundary {
    private final double stillLevel;
    private final Series incoming;
    private final FaceState.Law keepInvariant;

    /** {@code incoming} is the surface that the incoming wave would have alone. */
    public OpenSea(ShallowWater water, double stillLevel, Series incoming) {
        super(water);
        this.stillLevel = stillLevel;
        this.incoming = incoming;
        keepInvariant = (depth, bed, invariant) -> depth * (invariant + 2 * celerity(depth));
    }

    @Override
    double given(double time) {
        return incoming.at(time);
    }

    @Override
    void solve(FaceState face, FaceBatch batch, int i, double level) {
        double wave = celerity(face.depthBelow(level));
        double still = celerity(face.depthBelow(stillLevel));
        // Over ground that the still sea leaves dry, or nearly, the wave comes at the critical speed.
        double invariant = Math.min(0, -Math.min(2 * (wave - still), wave) - 2 * wave);
        face.follow(keepInvariant, invariant, invariant * invariant / (9 * water.gravity()));
    }

    private double celerity(double depth) {
        return Math.sqrt(water.gravity() * depth);
    }
}
