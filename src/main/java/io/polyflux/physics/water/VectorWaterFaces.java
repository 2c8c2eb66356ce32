package io.polyflux.physics.water;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.RiemannSolver;
import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link WaterFaces}. */
final class VectorWaterFaces extends WaterFaces {

    VectorWaterFaces(ShallowWater water) {
        super(water);
    }

    @Override
    public void physicalFlux(double[][] primitive, double[][] conserved, double[][] flux, int count) {
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var h = fromArray(DOUBLES, primitive[DEPTH], i);
            var u = fromArray(DOUBLES, primitive[U], i);
            var v = fromArray(DOUBLES, primitive[V], i);
            var hu = h.mul(u);
            h.intoArray(conserved[DEPTH], i);
            hu.intoArray(conserved[U], i);
            h.mul(v).intoArray(conserved[V], i);
            hu.intoArray(flux[DEPTH], i);
            hu.mul(u).add(h.mul(gravity / 2).mul(h)).intoArray(flux[U], i);
            hu.mul(v).intoArray(flux[V], i);
        }
    }

    @Override
    public void waveSpeeds(FaceBatch batch) {
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        int count = batch.count();
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var uL = fromArray(DOUBLES, left[U], i);
            var uR = fromArray(DOUBLES, right[U], i);
            var cL = fromArray(DOUBLES, left[DEPTH], i).mul(gravity).sqrt();
            var cR = fromArray(DOUBLES, right[DEPTH], i).mul(gravity).sqrt();
            uL.sub(cL).min(uR.sub(cR)).intoArray(batch.slowest(), i);
            uL.add(cL).max(uR.add(cR)).intoArray(batch.fastest(), i);
        }
    }

    @Override
    public void signalSpeeds(FaceBatch batch) {
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        int count = batch.count();
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var uL = fromArray(DOUBLES, left[U], i);
            var uR = fromArray(DOUBLES, right[U], i);
            var h = fromArray(DOUBLES, left[DEPTH], i).max(fromArray(DOUBLES, right[DEPTH], i));
            uL.abs().max(uR.abs()).add(h.mul(gravity).sqrt()).intoArray(batch.signal(), i);
        }
    }

    @Override
    public void balance(FaceBatch batch) {
        double[][] left = batch.left().primitive();
        double[][] right = batch.right().primitive();
        double[] pushL = batch.left().fluctuation()[U];
        double[] pushR = batch.right().fluctuation()[U];
        var zero = DoubleVector.zero(DOUBLES);
        var dry = DoubleVector.broadcast(DOUBLES, dryDepth);
        var halfG = DoubleVector.broadcast(DOUBLES, gravity / 2);
        int count = batch.count();
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var hL = fromArray(DOUBLES, left[DEPTH], i);
            var hR = fromArray(DOUBLES, right[DEPTH], i);
            var surfaceR = fromArray(DOUBLES, right[surfaceRow], i).sub(fromArray(DOUBLES, left[surfaceRow], i));
            var sill = hL.neg().max(surfaceR.sub(hR)).min(surfaceR.min(zero));
            var overSillL = sill.neg();
            var overSillR = surfaceR.sub(sill);
            var hStarL = overSillL.min(hL);
            var hStarR = overSillR.min(hR);
            halfG.mul(hL.add(hStarL)).mul(hL.sub(overSillL)).intoArray(pushL, i);
            halfG.mul(hR.add(hStarR)).mul(hR.sub(overSillR)).intoArray(pushR, i);
            zero.blend(hStarL, dry.lt(hStarL)).intoArray(left[DEPTH], i);
            zero.blend(hStarR, dry.lt(hStarR)).intoArray(right[DEPTH], i);
        }
    }

    @Override
    public RiemannSolver hllc() {
        return new VectorWaterHllc(this);
    }
}
