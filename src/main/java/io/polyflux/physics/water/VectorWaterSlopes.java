package io.polyflux.physics.water;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.kernel.Batch;
import io.polyflux.patch.Block;
import io.polyflux.physics.LinearCells;
import java.util.Optional;
import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link WaterSlopes}. */
final class VectorWaterSlopes extends WaterSlopes {

    VectorWaterSlopes(ShallowWater water, Optional<SheetFlow> sheet) {
        super(water, sheet);
    }

    @Override
    void setChanges(LinearCells cells, int count, double step) {
        double[][] dx = cells.slopeX();
        double[][] dy = cells.slopeY();
        double[][] change = cells.change();
        var g = DoubleVector.broadcast(DOUBLES, gravity);
        var back = DoubleVector.broadcast(DOUBLES, -step);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var h = fromArray(DOUBLES, cells.value()[DEPTH], i);
            var u = fromArray(DOUBLES, cells.value()[U], i);
            var v = fromArray(DOUBLES, cells.value()[V], i);
            var ux = fromArray(DOUBLES, dx[U], i);
            var vy = fromArray(DOUBLES, dy[V], i);
            var carriedH = u.mul(fromArray(DOUBLES, dx[DEPTH], i)).add(v.mul(fromArray(DOUBLES, dy[DEPTH], i)));
            var carriedU = u.mul(ux).add(v.mul(fromArray(DOUBLES, dy[U], i)));
            var carriedV = u.mul(fromArray(DOUBLES, dx[V], i)).add(v.mul(vy));
            var changeH = carriedH.add(h.mul(ux.add(vy))).mul(back);
            changeH.intoArray(change[DEPTH], i);
            changeH.intoArray(change[surfaceRow], i);
            var pullX = g.mul(fromArray(DOUBLES, dx[surfaceRow], i));
            var pullY = g.mul(fromArray(DOUBLES, dy[surfaceRow], i));
            carriedU.add(pullX).mul(back).intoArray(change[U], i);
            carriedV.add(pullY).mul(back).intoArray(change[V], i);
        }
    }

    @Override
    void setShares(LinearCells cells, int count) {
        var zero = DoubleVector.zero(DOUBLES);
        var dry = DoubleVector.broadcast(DOUBLES, dryDepth);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var h = fromArray(DOUBLES, cells.value()[DEPTH], i);
            var loss = fromArray(DOUBLES, cells.swing()[DEPTH], i).sub(fromArray(DOUBLES, cells.change()[DEPTH], i));
            var tilt = fromArray(DOUBLES, cells.swing()[surfaceRow], i);
            var allWet = dry.lt(h.sub(fromArray(DOUBLES, cells.below()[DEPTH], i)));
            var allowed = h.mul(LinearCells.MOST_LOSS);
            zero.blend(allowed.div(allowed.max(loss.max(tilt))), allWet).intoArray(cells.share(), i);
        }
    }

    @Override
    public void sources(
            LinearCells cells, Block block, double[][] traces, double[] normalX, double[] normalY, double[][] sources) {
        int sides = Batch.unrolled(block.sides());
        int stride = block.stride();
        double[] depths = traces[DEPTH];
        double[] surfaces = traces[surfaceRow];
        int count = block.count();
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var h = fromArray(DOUBLES, cells.value()[DEPTH], i);
            var surface = fromArray(DOUBLES, cells.value()[surfaceRow], i);
            var pushX = DoubleVector.zero(DOUBLES);
            var pushY = pushX;
            for (int k = 0; k < sides; k++) {
                int side = k * stride + i;
                var hFace = fromArray(DOUBLES, depths, block.firstSlot() + side);
                var surfaceRise =
                        fromArray(DOUBLES, surfaces, block.firstSlot() + side).sub(surface);
                var push = hFace.add(h).mul(surfaceRise.sub(hFace.sub(h)));
                pushX = pushX.add(push.mul(fromArray(DOUBLES, normalX, side)));
                pushY = pushY.add(push.mul(fromArray(DOUBLES, normalY, side)));
            }
            pushX.mul(-gravity / 2).intoArray(sources[U], block.first() + i);
            pushY.mul(-gravity / 2).intoArray(sources[V], block.first() + i);
        }
    }
}
