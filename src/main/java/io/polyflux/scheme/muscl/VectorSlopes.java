package io.polyflux.scheme.muscl;

import static io.polyflux.kernel.Vectors.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polyflux.patch.Block;
import io.polyflux.physics.LinearCells;
import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link Slopes}. Blends stand for minima and maxima, which take several instructions. */
final class VectorSlopes extends Slopes {

    @Override
    void fit(LinearCells cells, int v, Block block, Stencils stencils, double[] neighbours) {
        int stride = block.stride();
        int slots = block.slotCount();
        var zero = DoubleVector.zero(DOUBLES);
        for (int i = 0; i < block.count(); i += DOUBLES.length()) {
            var value = fromArray(DOUBLES, cells.value()[v], i);
            var slopeX = zero;
            var slopeY = zero;
            var highest = zero;
            var lowest = zero;
            for (int side = i; side < slots; side += stride) {
                var difference = fromArray(DOUBLES, neighbours, side).sub(value);
                slopeX = slopeX.add(difference.mul(fromArray(DOUBLES, stencils.weightX(), side)));
                slopeY = slopeY.add(difference.mul(fromArray(DOUBLES, stencils.weightY(), side)));
                highest = highest.blend(difference, highest.lt(difference));
                lowest = lowest.blend(difference, difference.lt(lowest));
            }
            slopeX.intoArray(cells.slopeX()[v], i);
            slopeY.intoArray(cells.slopeY()[v], i);
            highest.intoArray(cells.above()[v], i);
            zero.sub(lowest).intoArray(cells.below()[v], i);

            highest = zero;
            lowest = zero;
            for (int side = i; side < slots; side += stride) {
                var alongX = slopeX.mul(fromArray(DOUBLES, stencils.offsetX(), side));
                var deviation = alongX.add(slopeY.mul(fromArray(DOUBLES, stencils.offsetY(), side)));
                highest = highest.blend(deviation, highest.lt(deviation));
                lowest = lowest.blend(deviation, deviation.lt(lowest));
            }
            highest.intoArray(cells.rise()[v], i);
            zero.sub(lowest).intoArray(cells.fall()[v], i);
        }
    }

    @Override
    void barthJespersen(LinearCells cells, int v, int count, double[] leeway) {
        double[] slopeX = cells.slopeX()[v];
        double[] slopeY = cells.slopeY()[v];
        var one = DoubleVector.broadcast(DOUBLES, 1.0);
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var above = fromArray(DOUBLES, cells.above()[v], i).mul(fromArray(DOUBLES, leeway, i));
            var below = fromArray(DOUBLES, cells.below()[v], i).mul(fromArray(DOUBLES, leeway, i));
            var rise = fromArray(DOUBLES, cells.rise()[v], i);
            var fall = fromArray(DOUBLES, cells.fall()[v], i);
            var up = one.blend(above.div(rise), above.lt(rise));
            var down = one.blend(below.div(fall), below.lt(fall));
            var factor = up.blend(down, down.lt(up));
            fromArray(DOUBLES, slopeX, i).mul(factor).intoArray(slopeX, i);
            fromArray(DOUBLES, slopeY, i).mul(factor).intoArray(slopeY, i);
            rise.mul(factor).intoArray(cells.rise()[v], i);
            fall.mul(factor).intoArray(cells.fall()[v], i);
        }
    }

    @Override
    void venkatakrishnan(LinearCells cells, int v, int count, double[] squaredScale, Stencils stencils) {
        double[] leeway = stencils.leeway();
        double[] smallness = stencils.smallness();
        double[] slopeX = cells.slopeX()[v];
        double[] slopeY = cells.slopeY()[v];
        for (int i = 0; i < count; i += DOUBLES.length()) {
            var above = fromArray(DOUBLES, cells.above()[v], i).mul(fromArray(DOUBLES, leeway, i));
            var below = fromArray(DOUBLES, cells.below()[v], i).mul(fromArray(DOUBLES, leeway, i));
            var rise = fromArray(DOUBLES, cells.rise()[v], i);
            var fall = fromArray(DOUBLES, cells.fall()[v], i);
            var small = fromArray(DOUBLES, squaredScale, i).mul(fromArray(DOUBLES, smallness, i));
            var epsilonSquared = small.add(Double.MIN_NORMAL);
            var commonUp = above.mul(above.add(rise)).add(epsilonSquared);
            var commonDown = below.mul(below.add(fall)).add(epsilonSquared);
            var up = commonUp.add(above.mul(rise))
                    .div(commonUp.add(rise.add(rise).mul(rise)));
            var down = commonDown
                    .add(below.mul(fall))
                    .div(commonDown.add(fall.add(fall).mul(fall)));
            var factor = up.min(down).min(1.0);
            fromArray(DOUBLES, slopeX, i).mul(factor).intoArray(slopeX, i);
            fromArray(DOUBLES, slopeY, i).mul(factor).intoArray(slopeY, i);
            rise.mul(factor).intoArray(cells.rise()[v], i);
            fall.mul(factor).intoArray(cells.fall()[v], i);
        }
    }

    @Override
    void evaluate(LinearCells cells, int v, Block block, Stencils stencils, double[] traces) {
        int stride = block.stride();
        int slots = block.slotCount();
        for (int i = 0; i < block.count(); i += DOUBLES.length()) {
            var share = fromArray(DOUBLES, cells.share(), i);
            var change = share.mul(fromArray(DOUBLES, cells.change()[v], i));
            var centre = fromArray(DOUBLES, cells.value()[v], i).add(change);
            var slopeX = share.mul(fromArray(DOUBLES, cells.slopeX()[v], i));
            var slopeY = share.mul(fromArray(DOUBLES, cells.slopeY()[v], i));
            centre.intoArray(cells.value()[v], i);
            for (int side = i; side < slots; side += stride) {
                var alongX = slopeX.mul(fromArray(DOUBLES, stencils.offsetX(), side));
                var deviation = alongX.add(slopeY.mul(fromArray(DOUBLES, stencils.offsetY(), side)));
                centre.add(deviation).intoArray(traces, block.firstSlot() + side);
            }
        }
    }
}
