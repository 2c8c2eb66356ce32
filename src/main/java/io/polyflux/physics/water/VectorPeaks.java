package io.polyflux.physics.water;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** The vector twin of {@link Peaks}. Memory sets its pace, so it leaves alone what has not changed. */
final class VectorPeaks extends Peaks {

    VectorPeaks(double[][] initial, double wetDepth) {
        super(initial, wetDepth);
    }

    @Override
    public void update(double[][] conserved, int from, int to, double time) {
        // What follows the range is another thread's, so the last cells cannot be padded to a vector.
        int end = from + DOUBLES.loopBound(to - from);
        updateDepths(conserved[DEPTH], from, end, time);
        updateSpeeds(conserved[DEPTH], conserved[U], conserved[V], from, end);
        super.update(conserved, end, to, time);
    }

    private void updateDepths(double[] depths, int from, int to, double time) {
        var now = DoubleVector.broadcast(DOUBLES, time);
        for (int i = from; i < to; i += DOUBLES.length()) {
            var h = fromArray(DOUBLES, depths, i);
            var peak = fromArray(DOUBLES, depth, i);
            if (peak.lt(h).anyTrue()) {
                var mark = fromArray(DOUBLES, arrivalDepth, i);
                var arrived = mark.lt(h).and(peak.compare(VectorOperators.LE, mark));
                fromArray(DOUBLES, arrivalTime, i).blend(now, arrived).intoArray(arrivalTime, i);
                peak.blend(h, peak.lt(h)).intoArray(depth, i);
            }
        }
    }

    private void updateSpeeds(double[] depths, double[] alongX, double[] alongY, int from, int to) {
        var wet = DoubleVector.broadcast(DOUBLES, wetDepth);
        for (int i = from; i < to; i += DOUBLES.length()) {
            var h = fromArray(DOUBLES, depths, i);
            if (wet.lt(h).anyTrue()) {
                var hu = fromArray(DOUBLES, alongX, i);
                var hv = fromArray(DOUBLES, alongY, i);
                var squared = hu.mul(hu).add(hv.mul(hv)).div(h.mul(h));
                var peak = fromArray(DOUBLES, speedSquared, i);
                peak.blend(squared, wet.lt(h).and(peak.lt(squared))).intoArray(speedSquared, i);
            }
        }
    }
}
