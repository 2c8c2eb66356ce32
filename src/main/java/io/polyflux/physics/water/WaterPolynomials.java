package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.kernel.Batch;
import io.polyflux.patch.Block;
import io.polyflux.physics.LinearCells;
import io.polyflux.physics.PolynomialCells;
import io.polyflux.physics.PolynomialKernels;
import io.polyflux.physics.WaveBasis;

/** Shallow water's work on polynomials. Its balanced variables are (h, hu, hv, surface). Each thread needs its own. */
class WaterPolynomials implements PolynomialKernels {
    static final int BED_WAVE = 3;
    /** Depth and surface at a face point differ from their means by at most this fraction of the depth. */
    private static final double MOST_SWING = 0.7;

    final double gravity;
    final double dryDepth;
    private final int bedRow;
    private final int surfaceRow;
    private final double[] tiltX = new double[Batch.SIZE];
    private final double[] tiltY = new double[Batch.SIZE];

    WaterPolynomials(ShallowWater water) {
        gravity = water.gravity();
        dryDepth = water.dryDepth();
        bedRow = water.bedRow();
        surfaceRow = water.surfaceRow();
    }

    @Override
    public void toBalanced(double[][] conserved, double[][] balanced, int count) {
        for (int v = DEPTH; v <= V; v++) {
            System.arraycopy(conserved[v], 0, balanced[v], 0, count);
        }
        for (int i = 0; i < count; i++) {
            balanced[surfaceRow][i] = conserved[DEPTH][i] + conserved[bedRow][i];
        }
    }

    @Override
    public void toPrimitive(double[][] states, int count) {
        for (int i = 0; i < count; i++) {
            double perDepth = states[DEPTH][i] > dryDepth ? 1 / states[DEPTH][i] : 0;
            states[U][i] *= perDepth;
            states[V][i] *= perDepth;
        }
    }

    @Override
    public void toConserved(double[] balanced, double[] conserved) {
        System.arraycopy(balanced, 0, conserved, 0, balanced.length);
        conserved[bedRow] = balanced[surfaceRow] - balanced[DEPTH];
    }

    @Override
    public double emptiness() {
        return dryDepth;
    }

    /** The surface of a film on a bank above a pool is the ground's. Taken for a slope, it would drive the pool. */
    @Override
    public void dropDetached(double[][] mean, double[][] members, int length, int count, double[] usable) {
        int stride = Batch.padded(count);
        for (int row = 0; row < length; row += stride) {
            for (int i = 0; i < count; i++) {
                double depth = members[DEPTH][row + i];
                if (depth < ShoreSlopes.FILM * mean[DEPTH][i]
                        && members[surfaceRow][row + i] - depth > mean[surfaceRow][i]) {
                    usable[i] = 0;
                }
            }
        }
    }

    @Override
    public boolean mayBeDetached(double[][] balanced, int count) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < count; i++) {
            least = balanced[DEPTH][i] < least ? balanced[DEPTH][i] : least;
            most = balanced[DEPTH][i] > most ? balanced[DEPTH][i] : most;
        }
        return least < ShoreSlopes.FILM * most;
    }

    @Override
    public void scales(double[][] mean, double[][] scales, int count) {
        for (int i = 0; i < count; i++) {
            double h = Math.max(mean[DEPTH][i], dryDepth);
            scales[DEPTH][i] = h;
            scales[U][i] = h * Math.sqrt(gravity * h);
            scales[V][i] = scales[U][i];
            scales[surfaceRow][i] = h;
        }
    }

    /** The waves are the backward and forward gravity waves, which move the surface, the shear between, and the bed. */
    @Override
    public void characteristics(double[][] mean, WaveBasis basis, int count) {
        for (int i = 0; i < count; i++) {
            double nx = basis.directionX()[i];
            double ny = basis.directionY()[i];
            double h = Math.max(mean[DEPTH][i], dryDepth);
            double hu = mean[U][i];
            double hv = mean[V][i];
            double z = h * Math.sqrt(gravity * h);
            double perDepth = 1 / h;
            double s = 0.5 / z;
            double along = (hu * nx + hv * ny) * perDepth;
            double across = (hv * nx - hu * ny) * perDepth;
            basis.setLeft(0, i, 0, -s * nx, -s * ny, perDepth / 2 + s * along);
            basis.setLeft(1, i, 0, -2 * s * ny, 2 * s * nx, -2 * s * across);
            basis.setLeft(2, i, 0, s * nx, s * ny, perDepth / 2 - s * along);
            basis.setLeft(BED_WAVE, i, -perDepth, 0, 0, perDepth);

            basis.setRight(0, i, h, hu - z * nx, hv - z * ny, h);
            basis.setRight(1, i, 0, -z * ny, z * nx, 0);
            basis.setRight(2, i, h, hu + z * nx, hv + z * ny, h);
            basis.setRight(BED_WAVE, i, -h, 0, 0, 0);
        }
    }

    /**
     * Besides the depth, this bounds the tilt of the surface for the reason that {@link WaterSlopes#confine} gives, and
     * keeps the velocity within a few wave speeds of its mean, since it is a quotient of two polynomials.
     */
    @Override
    public void confine(double[][] mean, double[][] deviation, int points, int count, double[] share) {
        int stride = Batch.padded(count);
        int slots = points * stride;
        for (int i = 0; i < count; i++) {
            double h = mean[DEPTH][i];
            if (h <= dryDepth) {
                share[i] = 0;
                continue;
            }
            double u = mean[U][i] / h;
            double v = mean[V][i] / h;
            double perSpeedSquared = 1 / (gravity * h);
            double squaredSwing = 0;
            for (int at = i; at < slots; at += stride) {
                double dh = deviation[DEPTH][at];
                double slipX = deviation[U][at] - u * dh;
                double slipY = deviation[V][at] - v * dh;
                double level = Math.max(dh * dh, deviation[surfaceRow][at] * deviation[surfaceRow][at]);
                squaredSwing =
                        Math.max(squaredSwing, Math.max(level, (slipX * slipX + slipY * slipY) * perSpeedSquared));
            }
            share[i] = LinearCells.shareWithin(MOST_SWING * h, Math.sqrt(squaredSwing));
        }
    }

    /**
     * With the deviations dS of the surface and dB of the bed, -h grad(B) = grad(dB^2 / 2 - mean(h) dB) - dS grad(B).
     * The first term is summed at the face points, where it cancels the pressure of still water exactly, and the second
     * vanishes in still water. Both vanish on a flat bed, so momentum is conserved there.
     */
    @Override
    public void sources(PolynomialCells cells, double[] share, double[][] sources) {
        Block block = cells.block();
        double[][] deviation = cells.deviation();
        int stride = block.stride();
        int slots = block.slotCount();
        cells.averageTimesGradient(surfaceRow, surfaceRow, DEPTH, tiltX, tiltY);
        for (int i = 0; i < block.count(); i++) {
            double pushX = -share[i] * share[i] * tiltX[i];
            double pushY = -share[i] * share[i] * tiltY[i];
            for (int at = i; at < slots; at += stride) {
                double bedRise = share[i] * (deviation[surfaceRow][at] - deviation[DEPTH][at]);
                double push = bedRise * (bedRise / 2 - cells.mean()[DEPTH][i]);
                pushX += push * cells.normalX()[at];
                pushY += push * cells.normalY()[at];
            }
            sources[U][block.first() + i] = gravity * pushX;
            sources[V][block.first() + i] = gravity * pushY;
        }
    }
}
