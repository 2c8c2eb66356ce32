package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.SURFACE;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.patch.Block;
import io.polyflux.physics.LinearCells;
import io.polyflux.physics.SlopeKernels;
import java.util.Optional;

/**
 * Shallow water's work on linear cells. Surface and depth both have slopes, and the bed is their difference (Audusse
 * et al. 2004), so a level surface stays level over any bed.
 */
class WaterSlopes implements SlopeKernels {
    final double gravity;
    final double dryDepth;
    private final Optional<SheetFlow> sheet;

    WaterSlopes(double gravity, double dryDepth, Optional<SheetFlow> sheet) {
        this.sheet = sheet;
        this.gravity = gravity;
        this.dryDepth = dryDepth;
    }

    @Override
    public void predict(LinearCells cells, int count, double step) {
        double[][] dx = cells.slopeX();
        double[][] dy = cells.slopeY();
        double[][] change = cells.change();
        for (int i = 0; i < count; i++) {
            double h = cells.value()[DEPTH][i];
            double u = cells.value()[U][i];
            double v = cells.value()[V][i];
            change[DEPTH][i] = -step * (u * dx[DEPTH][i] + v * dy[DEPTH][i] + h * (dx[U][i] + dy[V][i]));
            change[U][i] = -step * (u * dx[U][i] + v * dy[U][i] + gravity * dx[SURFACE][i]);
            change[V][i] = -step * (u * dx[V][i] + v * dy[V][i] + gravity * dy[SURFACE][i]);
            change[SURFACE][i] = change[DEPTH][i];
        }
    }

    /** Added water has no momentum, so it slows the rest. */
    @Override
    public void supply(LinearCells cells, int count, double[] added) {
        double[][] change = cells.change();
        for (int i = 0; i < count; i++) {
            change[DEPTH][i] += added[i];
            change[SURFACE][i] += added[i];
            if (added[i] > 0) {
                double dilution = added[i] / (cells.value()[DEPTH][i] + added[i]);
                change[U][i] -= dilution * cells.value()[U][i];
                change[V][i] -= dilution * cells.value()[V][i];
            }
        }
    }

    @Override
    public final void confine(LinearCells cells, int count) {
        if (sheet.isPresent()) {
            sheet.get().freeTilt(cells, count);
        }
        setShares(cells, count);
    }

    /**
     * Besides keeping the depth positive, this drops to first order beside dry cells, and lets the surface tilt by no
     * more than the depth. Otherwise a film on rough ground is dammed by the mismatch between its own and its
     * neighbour's bed, while its slope goes on accelerating it.
     */
    void setShares(LinearCells cells, int count) {
        for (int i = 0; i < count; i++) {
            double h = cells.value()[DEPTH][i];
            double loss = cells.swing()[DEPTH][i] - cells.change()[DEPTH][i];
            double tilt = cells.swing()[SURFACE][i];
            boolean allWet = h - cells.below()[DEPTH][i] > dryDepth;
            cells.share()[i] = allWet ? LinearCells.shareWithin(LinearCells.MOST_LOSS * h, Math.max(loss, tilt)) : 0;
        }
    }

    @Override
    public void squaredScales(double[][] primitive, double[][] scales, int count) {
        for (int i = 0; i < count; i++) {
            double h = primitive[DEPTH][i];
            scales[DEPTH][i] = h * h;
            scales[U][i] = gravity * h;
            scales[V][i] = gravity * h;
            scales[SURFACE][i] = h * h;
        }
    }

    /** The push of the bed between the centroid and each face, which cancels the pressure of still water exactly. */
    @Override
    public void sources(
            LinearCells cells, Block block, double[][] traces, double[] normalX, double[] normalY, double[][] sources) {
        int stride = block.stride();
        for (int i = 0; i < block.count(); i++) {
            double h = cells.value()[DEPTH][i];
            double surface = cells.value()[SURFACE][i];
            double pushX = 0;
            double pushY = 0;
            for (int side = i; side < block.slotCount(); side += stride) {
                double hFace = traces[DEPTH][block.firstSlot() + side];
                double bedRise = (traces[SURFACE][block.firstSlot() + side] - surface) - (hFace - h);
                double push = (hFace + h) * bedRise;
                pushX += push * normalX[side];
                pushY += push * normalY[side];
            }
            sources[U][block.first() + i] = -gravity / 2 * pushX;
            sources[V][block.first() + i] = -gravity / 2 * pushY;
        }
    }
}
