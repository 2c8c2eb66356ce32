package io.polyflux.physics.water;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.LinearCells;
import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link SheetFlow}. */
final class VectorSheetFlow extends SheetFlow {

    VectorSheetFlow(ShallowWater water) {
        super(water);
    }

    @Override
    void level(FaceBatch batch) {
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        var zero = DoubleVector.zero(DOUBLES);
        var one = DoubleVector.broadcast(DOUBLES, 1.0);
        var dry = DoubleVector.broadcast(DOUBLES, dryDepth);
        int count = batch.count();
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var hL = fromArray(DOUBLES, left[DEPTH], i);
            var hR = fromArray(DOUBLES, right[DEPTH], i);
            var surfaceR = fromArray(DOUBLES, right[surfaceRow], i);
            var surfaceRise = surfaceR.sub(fromArray(DOUBLES, left[surfaceRow], i));
            var bedRise = surfaceRise.sub(hR.sub(hL));
            var common = surfaceRise.min(bedRise).max(surfaceRise.max(bedRise).min(zero));
            var perDeeper = one.div(hL.max(hR).max(dry));
            var shallower = hL.min(hR);
            var sloping = surfaceRise.abs().mul(perDeeper).mul(1 / SMALL_FALL).min(one);
            var rise = zero.blend(common.mul(sloping), dry.lt(shallower));
            var below = shallower.mul(shallower).mul(perDeeper).mul(0.5);
            var falls = rise.lt(zero);
            var pull = rise.mul(gravity);
            surfaceR.sub(rise).intoArray(right[surfaceRow], i);
            pull.mul(below.blend(hL.sub(below), falls)).intoArray(pushL, i);
            pull.mul(below.sub(hR).blend(below.neg(), falls)).intoArray(pushR, i);
        }
    }

    @Override
    void freeRipples(LinearCells cells, int count) {
        LinearCells.Slope unlimited = cells.unlimited();
        double[] slopeX = cells.slopeX()[DEPTH];
        double[] slopeY = cells.slopeY()[DEPTH];
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var wanted = fromArray(DOUBLES, unlimited.swing(), i);
            var limited = fromArray(DOUBLES, cells.swing()[DEPTH], i);
            var swing = fromArray(DOUBLES, cells.value()[DEPTH], i)
                    .mul(RIPPLE)
                    .min(fromArray(DOUBLES, cells.swing()[surfaceRow], i).sub(wanted))
                    .min(wanted);
            var freed = limited.lt(swing);
            var factor = swing.div(wanted);
            var x = fromArray(DOUBLES, unlimited.x(), i).mul(factor);
            var y = fromArray(DOUBLES, unlimited.y(), i).mul(factor);
            fromArray(DOUBLES, slopeX, i).blend(x, freed).intoArray(slopeX, i);
            fromArray(DOUBLES, slopeY, i).blend(y, freed).intoArray(slopeY, i);
            limited.blend(swing, freed).intoArray(cells.swing()[DEPTH], i);
        }
    }

    @Override
    void freeTilt(LinearCells cells, int count) {
        var zero = DoubleVector.zero(DOUBLES);
        var dry = DoubleVector.broadcast(DOUBLES, dryDepth);
        double[] tilt = cells.swing()[surfaceRow];
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var h = fromArray(DOUBLES, cells.value()[DEPTH], i);
            var excess = fromArray(DOUBLES, cells.below()[DEPTH], i).div(h.max(dry));
            fromArray(DOUBLES, tilt, i).mul(excess.mul(2.0).sub(1.0).max(zero)).intoArray(tilt, i);
        }
    }
}
