package io.polyflux.scheme.muscl;

import io.polyflux.patch.Block;
import io.polyflux.physics.LinearCells;
import io.polyflux.scheme.Limiter;
import java.util.OptionalInt;

/** Fits, limits and evaluates the slope of one variable {@code v} across a block. It knows no physics. For one thread. */
class Slopes {

    /** Beside a steeper guide, the mass may overshoot its neighbours by this fraction of itself. */
    static final double RIPPLE = 0.002;

    final Limiter limiter;
    final OptionalInt guideOfMass;

    Slopes(Limiter limiter, OptionalInt guideOfMass) {
        this.guideOfMass = guideOfMass;
        this.limiter = limiter;
    }

    /** Sets the least-squares gradients, and how far the members lie above and below. */
    void setGradient(GradientTable table, double[] values, double[] members, Gradients out) {
        int stride = table.stride();
        for (int i = 0; i < table.count(); i++) {
            double slopeX = 0;
            double slopeY = 0;
            double above = 0;
            double below = 0;
            for (int at = i; at < table.member().length; at += stride) {
                double difference = members[at] - values[i];
                slopeX += table.weightX()[at] * difference;
                slopeY += table.weightY()[at] * difference;
                above = Math.max(above, difference);
                below = Math.max(below, -difference);
            }
            out.x()[i] = slopeX;
            out.y()[i] = slopeY;
            out.above()[i] = above;
            out.below()[i] = below;
        }
    }

    /** Sets the limited slope and its swing. */
    void limit(LinearCells cells, int v, Block block, Stencils stencils, Gradients unlimited, double[] squaredScale) {
        int stride = block.stride();
        int slots = block.slotCount();
        for (int i = 0; i < block.count(); i++) {
            double slopeX = unlimited.x()[i];
            double slopeY = unlimited.y()[i];
            double rise = 0;
            double fall = 0;
            for (int side = i; side < slots; side += stride) {
                double deviation = slopeX * stencils.offsetX()[side] + slopeY * stencils.offsetY()[side];
                rise = Math.max(rise, deviation);
                fall = Math.max(fall, -deviation);
            }
            if (v == 0) {
                cells.unlimited().swing()[i] = Math.max(rise, fall);
            }
            double leeway = stencils.leeway()[i];
            double epsilonSquared = squaredScale[i] * stencils.smallness()[i] + Double.MIN_NORMAL;
            double slack = 0;
            if (v == 0 && guideOfMass.isPresent()) {
                double steeper = cells.swing()[guideOfMass.getAsInt()][i] - Math.max(rise, fall);
                slack = Math.min(Math.max(steeper, 0), cells.value()[v][i] * RIPPLE);
            }
            double up = shareThatFits(unlimited.above()[i] * leeway + slack, rise, epsilonSquared);
            double down = shareThatFits(unlimited.below()[i] * leeway + slack, fall, epsilonSquared);
            double factor = Math.min(Math.min(up, down), 1);
            cells.slopeX()[v][i] = slopeX * factor;
            cells.slopeY()[v][i] = slopeY * factor;
            cells.swing()[v][i] = Math.max(rise, fall) * factor;
        }
    }

    /**
     * The share of a wanted deviation that fits the room which the neighbours leave: all that fits for Barth and
     * Jespersen (1989), and for Venkatakrishnan (1995) a smooth version that leaves variations below epsilon alone.
     */
    private double shareThatFits(double room, double wanted, double epsilonSquared) {
        if (limiter.hasThreshold()) {
            double common = room * (room + wanted) + epsilonSquared;
            return (common + room * wanted) / (common + 2 * wanted * wanted);
        }
        return limiter == Limiter.NONE ? 1 : (room + Double.MIN_NORMAL) / (wanted + Double.MIN_NORMAL);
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
