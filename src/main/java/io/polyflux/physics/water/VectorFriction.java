package io.polyflux.physics.water;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link Friction}. A state has no padding, so the scalar twin does what fills no whole vector. */
final class VectorFriction extends Friction {

    VectorFriction(double dryDepth) {
        super(dryDepth);
    }

    @Override
    void manning(double[] depth, double[] n, int from, int first, int count, double scale, double[] drag) {
        var zero = DoubleVector.zero(DOUBLES);
        var dry = DoubleVector.broadcast(DOUBLES, dryDepth);
        var fourThirds = DoubleVector.broadcast(DOUBLES, 4.0 / 3);
        var seed = zero.reinterpretAsLongs().add(ROOT_SEED);
        int whole = first + DOUBLES.loopBound(count - first);
        for (int i = first; i < whole; i += DOUBLES.length()) {
            var h = fromArray(DOUBLES, depth, from + i);
            var wet = dry.lt(h);
            var x = dry.blend(h, wet);
            var third = x.reinterpretAsLongs().lanewise(LSHR, 2);
            third = third.add(third.lanewise(LSHR, 2));
            third = third.add(third.lanewise(LSHR, 4));
            third = third.add(third.lanewise(LSHR, 8));
            third = third.add(third.lanewise(LSHR, 16));
            var root = seed.sub(third).reinterpretAsDoubles();
            var xThird = x.mul(1.0 / 3);
            // Written out: carried round an inner loop, the vector would go on the heap.
            root = root.mul(fourThirds.sub(xThird.mul(root).mul(root.mul(root))));
            root = root.mul(fourThirds.sub(xThird.mul(root).mul(root.mul(root))));
            root = root.mul(fourThirds.sub(xThird.mul(root).mul(root.mul(root))));
            root = root.mul(fourThirds.sub(xThird.mul(root).mul(root.mul(root))));
            var perDepth = root.mul(root).mul(root);
            var roughness = fromArray(DOUBLES, n, from + i);
            zero.blend(roughness.mul(roughness).mul(scale).mul(root).mul(perDepth.mul(perDepth)), wet)
                    .intoArray(drag, i);
        }
        super.manning(depth, n, from, whole, count, scale, drag);
    }

    @Override
    void darcyWeisbach(double[] depth, double[] f, int from, int first, int count, double scale, double[] drag) {
        var zero = DoubleVector.zero(DOUBLES);
        var dry = DoubleVector.broadcast(DOUBLES, dryDepth);
        int whole = first + DOUBLES.loopBound(count - first);
        for (int i = first; i < whole; i += DOUBLES.length()) {
            var h = fromArray(DOUBLES, depth, from + i);
            zero.blend(fromArray(DOUBLES, f, from + i).mul(scale).div(h.mul(h)), dry.lt(h))
                    .intoArray(drag, i);
        }
        super.darcyWeisbach(depth, f, from, whole, count, scale, drag);
    }

    @Override
    void slowExplicitly(double[][] before, double[][] after, int from, int first, int count, double allowed) {
        var one = DoubleVector.broadcast(DOUBLES, 1.0);
        var most = DoubleVector.broadcast(DOUBLES, MOST_EXPLICIT_LOSS);
        var mild = DoubleVector.broadcast(DOUBLES, MOST_EXPLICIT_LOSS / allowed);
        int whole = first + DOUBLES.loopBound(count - first);
        for (int i = first; i < whole; i += DOUBLES.length()) {
            var oldX = fromArray(DOUBLES, before[U], from + i);
            var oldY = fromArray(DOUBLES, before[V], from + i);
            var x = fromArray(DOUBLES, after[U], from + i);
            var y = fromArray(DOUBLES, after[V], from + i);
            var drag = fromArray(DOUBLES, dragAfter, i);
            var loss = fromArray(DOUBLES, dragBefore, i)
                    .mul(oldX.mul(oldX).add(oldY.mul(oldY)).sqrt());
            var stiffness = loss.max(drag.mul(x.mul(x).add(y.mul(y)).sqrt()));
            var share = most.div(stiffness.max(mild));
            var lost = share.mul(loss);
            x.sub(lost.mul(oldX)).intoArray(after[U], from + i);
            y.sub(lost.mul(oldY)).intoArray(after[V], from + i);
            drag.mul(one.sub(share)).intoArray(dragAfter, i);
        }
        super.slowExplicitly(before, after, from, whole, count, allowed);
    }

    @Override
    void slowImplicitly(double[][] after, int from, int first, int count) {
        var one = DoubleVector.broadcast(DOUBLES, 1.0);
        int whole = first + DOUBLES.loopBound(count - first);
        for (int i = first; i < whole; i += DOUBLES.length()) {
            var x = fromArray(DOUBLES, after[U], from + i);
            var y = fromArray(DOUBLES, after[V], from + i);
            var loss =
                    fromArray(DOUBLES, dragAfter, i).mul(x.mul(x).add(y.mul(y)).sqrt());
            var factor = one.div(loss.add(0.25).sqrt().add(0.5));
            factor.intoArray(kept, i);
            x.mul(factor).intoArray(after[U], from + i);
            y.mul(factor).intoArray(after[V], from + i);
        }
        super.slowImplicitly(after, from, whole, count);
    }
}
