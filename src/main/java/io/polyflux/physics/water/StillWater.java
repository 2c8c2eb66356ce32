package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.physics.Stillness;

/** Dry ground, or water at rest whose surface is level to the bit, with no dry ground below that level. */
record StillWater(double gravity, double dryDepth, int bedRow) implements Stillness {
    @Override
    public boolean isStill(double[][] conserved, int count) {
        double[] h = conserved[DEPTH];
        double[] hu = conserved[U];
        double[] hv = conserved[V];
        double[] bed = conserved[bedRow];
        int firstWet = 0;
        while (firstWet < count && h[firstWet] <= dryDepth) {
            firstWet++;
        }
        if (firstWet == count) {
            return true;
        }
        double level = h[firstWet] + bed[firstWet];
        for (int i = 0; i < count; i++) {
            double surface = h[i] + bed[i];
            if (h[i] <= dryDepth ? surface < level : surface != level || hu[i] != 0 || hv[i] != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void weighSignals(double[][] conserved, double[] weights, double[] out) {
        double[] h = conserved[DEPTH];
        for (int i = 0; i < weights.length; i++) {
            out[i] = Math.sqrt(gravity * h[i]) * weights[i];
        }
    }
}
