package io.polyflux.physics.water;

import io.polyflux.physics.exact.Polytrope;

/** Shallow water as a gas whose density is the depth. Each side keeps its bed, and a step between them has no force. */
final class WaterColumn extends Polytrope {

    private final int surfaceRow;

    WaterColumn(ShallowWater water) {
        super(water.gravity() / 2, 2);
        surfaceRow = water.surfaceRow();
    }

    @Override
    public void set(double depth, double pressure, double[] primitive) {
        double bed = primitive[surfaceRow] - primitive[DENSITY];
        primitive[surfaceRow] = bed + depth;
        primitive[DENSITY] = depth;
    }
}
