package io.polyflux.physics.water;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** The vector twin of {@link WaterCells}. */
final class VectorWaterCells extends WaterCells {

    VectorWaterCells(ShallowWater water) {
        super(water);
    }

    @Override
    public void toPrimitive(double[][] conserved, double[][] primitive, int count) {
        var zero = DoubleVector.zero(DOUBLES);
        var one = DoubleVector.broadcast(DOUBLES, 1.0);
        var dry = DoubleVector.broadcast(DOUBLES, dryDepth);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var h = fromArray(DOUBLES, conserved[DEPTH], i);
            var perDepth = zero.blend(one.div(h), dry.lt(h));
            h.intoArray(primitive[DEPTH], i);
            fromArray(DOUBLES, conserved[U], i).mul(perDepth).intoArray(primitive[U], i);
            fromArray(DOUBLES, conserved[V], i).mul(perDepth).intoArray(primitive[V], i);
            fromArray(DOUBLES, conserved[bedRow], i).add(h).intoArray(primitive[surfaceRow], i);
        }
    }

    @Override
    public void settle(double[][] conserved, int from, int to) {
        var zero = DoubleVector.zero(DOUBLES);
        var dry = DoubleVector.broadcast(DOUBLES, dryDepth);
        int whole = from + DOUBLES.loopBound(to - from);
        for (int i = from; i < whole; i += DOUBLES.length()) {
            var h = fromArray(DOUBLES, conserved[DEPTH], i);
            var hu = fromArray(DOUBLES, conserved[U], i);
            var hv = fromArray(DOUBLES, conserved[V], i);
            var isDry = h.compare(VectorOperators.LE, dry);
            var isFaint = hu.mul(hu).add(hv.mul(hv)).lt(h.mul(stirring).mul(h.mul(h)));
            hu.blend(zero, isDry).blend(zero, isFaint).intoArray(conserved[U], i);
            hv.blend(zero, isDry).blend(zero, isFaint).intoArray(conserved[V], i);
        }
        super.settle(conserved, whole, to);
    }
}
