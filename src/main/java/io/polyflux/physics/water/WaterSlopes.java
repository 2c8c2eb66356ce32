package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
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
    final int surfaceRow;
    private final Optional<SheetFlow> sheet;
    private final Optional<ShoreSlopes> shore;

    WaterSlopes(ShallowWater water, Optional<SheetFlow> sheet) {
        this.sheet = sheet;
        gravity = water.gravity();
        dryDepth = water.dryDepth();
        surfaceRow = water.surfaceRow();
        shore = water.hasShores() ? Optional.of(new ShoreSlopes(gravity, dryDepth, surfaceRow)) : Optional.empty();
    }

    @Override
    public final void predict(LinearCells cells, int count, double step) {
        if (sheet.isPresent()) {
            sheet.get().freeRipples(cells, count);
        }
        setChanges(cells, count, step);
    }

    void setChanges(LinearCells cells, int count, double step) {
        double[][] dx = cells.slopeX();
        double[][] dy = cells.slopeY();
        double[][] change = cells.change();
        for (int i = 0; i < count; i++) {
            double h = cells.value()[DEPTH][i];
            double u = cells.value()[U][i];
            double v = cells.value()[V][i];
            change[DEPTH][i] = -step * (u * dx[DEPTH][i] + v * dy[DEPTH][i] + h * (dx[U][i] + dy[V][i]));
            change[U][i] = -step * (u * dx[U][i] + v * dy[U][i] + gravity * dx[surfaceRow][i]);
            change[V][i] = -step * (u * dx[V][i] + v * dy[V][i] + gravity * dy[surfaceRow][i]);
            change[surfaceRow][i] = change[DEPTH][i];
        }
    }

    /** Added water has no momentum, so it slows the rest. */
    @Override
    public void supply(LinearCells cells, int count, double[] added) {
        double[][] change = cells.change();
        for (int i = 0; i < count; i++) {
            change[DEPTH][i] += added[i];
            change[surfaceRow][i] += added[i];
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
        if (shore.isPresent()) {
            shore.get().confine(cells, count);
        }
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
            double tilt = cells.swing()[surfaceRow][i];
            boolean allWet = h - cells.below()[DEPTH][i] > dryDepth;
            cells.share()[i] = allWet ? LinearCells.shareWithin(LinearCells.MOST_LOSS * h, Math.max(loss, tilt)) : 0;
        }
    }

    @Override
    public boolean continuesOutside() {
        return sheet.isPresent();
    }

    @Override
    public void continueOutside(double[][] primitive, int ghost, double[] change) {
        sheet.orElseThrow().continueSlope(primitive, ghost, change);
    }

    @Override
    public void squaredScales(double[][] primitive, double[][] scales, int count) {
        for (int i = 0; i < count; i++) {
            double h = primitive[DEPTH][i];
            scales[DEPTH][i] = h * h;
            scales[U][i] = gravity * h;
            scales[V][i] = gravity * h;
            scales[surfaceRow][i] = h * h;
        }
    }

    /** The push of the bed between the centroid and each face, which cancels the pressure of still water exactly. */
    @Override
    public void sources(
            LinearCells cells, Block block, double[][] traces, double[] normalX, double[] normalY, double[][] sources) {
        int stride = block.stride();
        for (int i = 0; i < block.count(); i++) {
            double h = cells.value()[DEPTH][i];
            double surface = cells.value()[surfaceRow][i];
            double pushX = 0;
            double pushY = 0;
            for (int side = i; side < block.slotCount(); side += stride) {
                double hFace = traces[DEPTH][block.firstSlot() + side];
                double bedRise = (traces[surfaceRow][block.firstSlot() + side] - surface) - (hFace - h);
                double push = (hFace + h) * bedRise;
                pushX += push * normalX[side];
                pushY += push * normalY[side];
            }
            sources[U][block.first() + i] = -gravity / 2 * pushX;
            sources[V][block.first() + i] = -gravity / 2 * pushY;
        }
    }
}
