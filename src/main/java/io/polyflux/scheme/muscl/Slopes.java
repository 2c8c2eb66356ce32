package io.polyflux.scheme.muscl;

import io.polyflux.patch.Block;
import io.polyflux.physics.LinearCells;

/** Fits, limits and evaluates the slope of one variable {@code v} across a block. It knows no physics. */
class Slopes {

    /** Sets the least-squares slope, its rise and fall, and how far the neighbours lie above and below. */
    void fit(LinearCells cells, int v, Block block, Stencils stencils, double[] neighbours) {
        int stride = block.stride();
        int slots = block.slotCount();
        for (int i = 0; i < block.count(); i++) {
            double slopeX = 0;
            double slopeY = 0;
            double highest = 0;
            double lowest = 0;
            for (int side = i; side < slots; side += stride) {
                double difference = neighbours[side] - cells.value()[v][i];
                slopeX += stencils.weightX()[side] * difference;
                slopeY += stencils.weightY()[side] * difference;
                highest = highest < difference ? difference : highest;
                lowest = difference < lowest ? difference : lowest;
            }
            cells.slopeX()[v][i] = slopeX;
            cells.slopeY()[v][i] = slopeY;
            cells.above()[v][i] = highest;
            cells.below()[v][i] = 0 - lowest;

            highest = 0;
            lowest = 0;
            for (int side = i; side < slots; side += stride) {
                double deviation = slopeX * stencils.offsetX()[side] + slopeY * stencils.offsetY()[side];
                highest = highest < deviation ? deviation : highest;
                lowest = deviation < lowest ? deviation : lowest;
            }
            cells.rise()[v][i] = highest;
            cells.fall()[v][i] = 0 - lowest;
        }
    }

    /** Barth and Jespersen (1989): the steepest slope that keeps every face within the range of the neighbours. */
    void barthJespersen(LinearCells cells, int v, int count, double[] leeway) {
        for (int i = 0; i < count; i++) {
            double up = withinRoom(cells.above()[v][i] * leeway[i], cells.rise()[v][i]);
            double down = withinRoom(cells.below()[v][i] * leeway[i], cells.fall()[v][i]);
            scale(cells, v, i, down < up ? down : up);
        }
    }

    private static double withinRoom(double room, double wanted) {
        return room < wanted ? room / wanted : 1;
    }

    /** Venkatakrishnan (1995): a smooth version of the same, which leaves variations below epsilon alone. */
    void venkatakrishnan(LinearCells cells, int v, int count, double[] squaredScale, Stencils stencils) {
        double[] leeway = stencils.leeway();
        double[] smallness = stencils.smallness();
        for (int i = 0; i < count; i++) {
            double epsilonSquared = squaredScale[i] * smallness[i] + Double.MIN_NORMAL;
            double up = smoothlyWithinRoom(cells.above()[v][i] * leeway[i], cells.rise()[v][i], epsilonSquared);
            double down = smoothlyWithinRoom(cells.below()[v][i] * leeway[i], cells.fall()[v][i], epsilonSquared);
            scale(cells, v, i, Math.min(Math.min(up, down), 1));
        }
    }

    private static double smoothlyWithinRoom(double room, double wanted, double epsilonSquared) {
        double common = room * (room + wanted) + epsilonSquared;
        return (common + room * wanted) / (common + 2 * wanted * wanted);
    }

    private static void scale(LinearCells cells, int v, int i, double factor) {
        cells.slopeX()[v][i] *= factor;
        cells.slopeY()[v][i] *= factor;
        cells.rise()[v][i] *= factor;
        cells.fall()[v][i] *= factor;
    }

    /** Moves the value on by its share of the change, and writes the values at the sides' midpoints to their slots. */
    void evaluate(LinearCells cells, int v, Block block, Stencils stencils, double[] traces) {
        int stride = block.stride();
        for (int i = 0; i < block.count(); i++) {
            double share = cells.share()[i];
            double centre = cells.value()[v][i] + share * cells.change()[v][i];
            double slopeX = share * cells.slopeX()[v][i];
            double slopeY = share * cells.slopeY()[v][i];
            cells.value()[v][i] = centre;
            for (int side = i; side < block.slotCount(); side += stride) {
                double deviation = slopeX * stencils.offsetX()[side] + slopeY * stencils.offsetY()[side];
                traces[block.firstSlot() + side] = centre + deviation;
            }
        }
    }
}
