package io.polyflux.physics.water;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.SURFACE;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.LinearCells;
import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link SheetFlow}. */
final class VectorSheetFlow extends SheetFlow {

    VectorSheetFlow(double gravity, double dryDepth) {
        super(gravity, dryDepth);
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
            var surfaceR = fromArray(DOUBLES, right[SURFACE], i);
            var surfaceRise = surfaceR.sub(fromArray(DOUBLES, left[SURFACE], i));
            var bedRise = surfaceRise.sub(hR.sub(hL));
            var common = surfaceRise.min(bedRise).max(surfaceRise.max(bedRise).min(zero));
            var perDeeper = one.div(hL.max(hR).max(dry));
            var shallower = hL.min(hR);
            var sloping = surfaceRise.abs().mul(perDeeper).mul(1 / SMALL_FALL).min(one);
            var rise = zero.blend(common.mul(sloping), dry.lt(shallower));
            var below = shallower.mul(shallower).mul(perDeeper).mul(0.5);
            var falls = rise.lt(zero);
            var pull = rise.mul(gravity);
            surfaceR.sub(rise).intoArray(right[SURFACE], i);
            pull.mul(below.blend(hL.sub(below), falls)).intoArray(pushL, i);
            pull.mul(below.sub(hR).blend(below.neg(), falls)).intoArray(pushR, i);
        }
    }

    @Override
    void freeTilt(LinearCells cells, int count) {
        var zero = DoubleVector.zero(DOUBLES);
        var dry = DoubleVector.broadcast(DOUBLES, dryDepth);
        double[] tilt = cells.swing()[SURFACE];
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var h = fromArray(DOUBLES, cells.value()[DEPTH], i);
            var excess = fromArray(DOUBLES, cells.below()[DEPTH], i).div(h.max(dry));
            fromArray(DOUBLES, tilt, i).mul(excess.mul(2.0).sub(1.0).max(zero)).intoArray(tilt, i);
        }
    }
}
