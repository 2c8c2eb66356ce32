package io.polyflux.scheme.muscl;

import io.polyflux.patch.Block;
import io.polyflux.physics.LinearCells;
import io.polyflux.scheme.Limiter;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The classical limiters of one dimension, as factors on the least-squares slope of any cell.
 *
 * <p>They depend on a ratio r: how far the neighbours reach above the cell, over how far they would if they lay on the
 * slope; or the same below, if that is less. So r is 1 for linear data on any mesh, and 0 at an extremum. On a uniform
 * line it is the smaller one-sided difference over the central one, and the factors give the textbook limiters (Berger,
 * Aftosmis and Murman 2005). Off that line, the factor must also be capped to keep the faces within the values around.
 */
class RatioLimiter {

    /** The factor is the lesser of {@code steepest * r} and a quadratic in r. */
    record Curve(double steepest, double constant, double linear, double quadratic) {

        static Optional<Curve> of(Limiter limiter) {
            return switch (limiter) {
                case MINMOD -> Optional.of(new Curve(1, 1, 0, 0));
                case VAN_LEER -> Optional.of(new Curve(2, 0, 2, -1));
                case MC -> Optional.of(new Curve(2, 1, 0, 0));
                case SUPERBEE -> Optional.of(new Curve(2, 2, -1, 0));
                default -> Optional.empty();
            };
        }

        double at(double r) {
            return Math.min(steepest * r, (quadratic * r + linear) * r + constant);
        }
    }

    final Curve curve;
    final OptionalInt guideOfMass;

    RatioLimiter(Curve curve, OptionalInt guideOfMass) {
        this.curve = curve;
        this.guideOfMass = guideOfMass;
    }

    /** Scales the unlimited slope of variable {@code v}, and its swing. */
    void limit(LinearCells cells, int v, Block block, Stencils stencils, double[] neighbours, SecondRing ring) {
        for (int i = 0; i < block.count(); i++) {
            double slopeX = cells.slopeX()[v][i];
            double slopeY = cells.slopeY()[v][i];
            double above = 0;
            double linearAbove = 0;
            double linearBelow = 0;
            double rise = 0;
            double fall = 0;
            for (int side = i; side < block.slotCount(); side += block.stride()) {
                double atNeighbour = slopeX * stencils.reachX()[side] + slopeY * stencils.reachY()[side];
                double atFace = slopeX * stencils.offsetX()[side] + slopeY * stencils.offsetY()[side];
                above = Math.max(above, neighbours[side] - cells.value()[v][i]);
                linearAbove = Math.max(linearAbove, atNeighbour);
                linearBelow = Math.max(linearBelow, -atNeighbour);
                rise = Math.max(rise, atFace);
                fall = Math.max(fall, -atFace);
            }
            double below = cells.below()[v][i];
            double spare = Double.MIN_NORMAL;
            if (v == 0 && guideOfMass.isPresent()) {
                double steeper = cells.swing()[guideOfMass.getAsInt()][i] - cells.swing()[v][i];
                spare += Math.min(Math.max(steeper, 0), cells.value()[v][i] * Slopes.RIPPLE);
            }
            double ratio = Math.min(share(above + spare, linearAbove), share(below + spare, linearBelow));
            double leeway = stencils.leeway()[i];
            double up = Math.min(above * leeway, Math.max(above, ring.above()[i]));
            double down = Math.min(below * leeway, Math.max(below, ring.below()[i]));
            double bound = Math.min(share(up + spare, rise), share(down + spare, fall));
            double factor = Math.min(curve.at(Math.min(ratio, 1)), bound);
            cells.slopeX()[v][i] = slopeX * factor;
            cells.slopeY()[v][i] = slopeY * factor;
            cells.swing()[v][i] *= factor;
        }
    }

    private static double share(double room, double wanted) {
        return room / (wanted + Double.MIN_NORMAL);
    }
}
