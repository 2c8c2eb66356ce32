package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.physics.DataCoupling;
import io.polyflux.physics.LinearCells;

/**
 * The bed under DG. Pressure and bed together push with -g h grad(surface), and that is integrated as it stands rather
 * than by parts. It vanishes point by point in still water, whatever the bed, the cell and the quadrature.
 */
record BedCoupling(double gravity, int surface) implements DataCoupling {
    /** The bed strays from its mean by at most this fraction of the cell's mean depth. */
    private static final double MOST_RELIEF = 0.5;

    /** Water shallower than this fraction of the relief is a film, which would pool in its cell if that had a slope. */
    private static final double FILM = 0.3;

    private static final int LINEAR_MODES = 3;

    @Override
    public int driver() {
        return surface;
    }

    @Override
    public int dataWave() {
        return WaterPolynomials.BED_WAVE;
    }

    @Override
    public boolean mirrorsData(int variable) {
        return variable == DEPTH;
    }

    /**
     * The surface is kept, and the depth follows from it. On a shore the cell is linear, and its bed is flattened until
     * water covers it; under a film it is constant. The hydrostatic reconstruction at the faces stands for the rest.
     */
    @Override
    public void follow(double[][] modes, double[] data, double[] relief, int count) {
        int stride = relief.length;
        for (int i = 0; i < count; i++) {
            double h = modes[DEPTH][i];
            if (h <= 0) {
                continue;
            }
            double shape = LinearCells.shareWithin(MOST_RELIEF * h, relief[i]);
            int end = h < FILM * relief[i] ? stride : shape < 1 ? LINEAR_MODES * stride : data.length;
            for (double[] variable : modes) {
                for (int at = end + i; at < data.length; at += stride) {
                    variable[at] = 0;
                }
            }
            for (int at = stride + i; at < end; at += stride) {
                double depth = modes[surface][at] - shape * data[at];
                for (int tracer = V + 1; tracer < surface; tracer++) {
                    modes[tracer][at] += modes[tracer][i] / h * (depth - modes[DEPTH][at]);
                }
                modes[DEPTH][at] = depth;
            }
        }
    }

    @Override
    public void volumeTerms(
            double[][] primitive,
            double[][] gradient,
            double[][] fluxX,
            double[][] fluxY,
            double[][] sources,
            int count) {
        for (int i = 0; i < count; i++) {
            double h = primitive[DEPTH][i];
            fluxX[U][i] -= gravity / 2 * h * h;
            fluxY[V][i] -= gravity / 2 * h * h;
            sources[U][i] = -gravity * h * gradient[0][i];
            sources[V][i] = -gravity * h * gradient[1][i];
        }
    }

    @Override
    public void faceTerms(double[][] traces, double[][] normals, double[][] gains, int first, double weight) {
        for (int i = 0; i < normals[0].length; i++) {
            double h = traces[DEPTH][first + i];
            gains[U][first + i] += weight * (gravity / 2 * h * h) * normals[0][i];
            gains[V][first + i] += weight * (gravity / 2 * h * h) * normals[1][i];
        }
    }
}
