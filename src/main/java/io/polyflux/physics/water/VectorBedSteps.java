package io.polyflux.physics.water;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;
import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link BedSteps}. */
final class VectorBedSteps extends BedSteps {

    VectorBedSteps(FaceKernels plain, ShallowWater water) {
        super(plain, water);
    }

    @Override
    void damp(FaceBatch.Flank flank, double[] depths, double outward, double least, int count) {
        double[][] state = flank.primitive();
        double[] push = flank.fluctuation()[U];
        double perRunning = 1 / (RUNNING * RUNNING * gravity);
        var zero = DoubleVector.zero(DOUBLES);
        var one = DoubleVector.broadcast(DOUBLES, 1.0);
        var floor = DoubleVector.broadcast(DOUBLES, least);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var h = fromArray(DOUBLES, depths, i);
            var u = fromArray(DOUBLES, state[U], i);
            var v = fromArray(DOUBLES, state[V], i);
            var perDepth = one.div(h.add(Double.MIN_NORMAL));
            var blocked = h.sub(fromArray(DOUBLES, state[DEPTH], i));
            var running = u.mul(u).add(v.mul(v)).mul(perRunning);
            var standing = h.sub(running).max(zero).mul(perDepth);
            var fraction = blocked.mul(perDepth);
            var share = fraction.mul(fraction).mul(standing).mul(BANK).max(floor);
            var pressure = share.mul(blocked).mul(h.mul(gravity).sqrt()).mul(u.mul(outward));
            fromArray(DOUBLES, push, i).add(pressure).intoArray(push, i);
        }
    }

    @Override
    void holdEdge(FaceBatch.Flank flank, double[] depths, double[] surfacesBelow, double[] depthsBelow, int count) {
        double[] surfaces = flank.primitive()[surfaceRow];
        double[] push = flank.fluctuation()[U];
        var zero = DoubleVector.zero(DOUBLES);
        var one = DoubleVector.broadcast(DOUBLES, 1.0);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var h = fromArray(DOUBLES, depths, i);
            var below = fromArray(DOUBLES, depthsBelow, i);
            var fall = fromArray(DOUBLES, surfaces, i).sub(fromArray(DOUBLES, surfacesBelow, i));
            var drop = fall.sub(h).max(zero);
            var deeper = below.sub(h).max(zero);
            var held = deeper.mul(2).div(below.add(Double.MIN_NORMAL)).min(one);
            fromArray(DOUBLES, push, i).add(h.mul(gravity).mul(drop).mul(held)).intoArray(push, i);
        }
    }
}
