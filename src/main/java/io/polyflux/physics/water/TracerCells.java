package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.TRACER;

import io.polyflux.physics.CellKernels;

/** Adds the tracer to the water's work on conserved states. */
record TracerCells(CellKernels water) implements CellKernels {

    @Override
    public void toPrimitive(double[][] conserved, double[][] primitive, int count) {
        water.toPrimitive(conserved, primitive, count);
        toConcentration(conserved, primitive, count);
    }

    static void toConcentration(double[][] conserved, double[][] primitive, int count) {
        for (int i = 0; i < count; i++) {
            double h = conserved[DEPTH][i];
            primitive[TRACER][i] = h > 0 ? conserved[TRACER][i] / h : 0;
        }
    }

    @Override
    public int firstInadmissible(double[][] conserved, int from, int to) {
        return water.firstInadmissible(conserved, from, to);
    }

    @Override
    public void settle(double[][] conserved, int from, int to) {
        water.settle(conserved, from, to);
    }
}
