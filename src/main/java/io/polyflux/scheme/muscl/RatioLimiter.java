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

    /** Sets how far the members would lie above and below, on the gradients. */
    void measure(GradientTable table, Gradients gradients) {
        for (int i = 0; i < table.count(); i++) {
            double above = 0;
            double below = 0;
            for (int at = i; at < table.member().length; at += table.stride()) {
                double onPlane =
                        gradients.x()[i] * table.reachX()[at] + gradients.y()[i] * table.reachY()[at];
                above = Math.max(above, onPlane);
                below = Math.max(below, -onPlane);
            }
            gradients.linearAbove()[i] = above;
            gradients.linearBelow()[i] = below;
        }
    }

    /** Scales the unlimited slope of variable {@code v}, and its swing. */
    void limit(LinearCells cells, int v, Block block, Stencils stencils, Gradients unlimited) {
        for (int i = 0; i < block.count(); i++) {
            double slopeX = cells.slopeX()[v][i];
            double slopeY = cells.slopeY()[v][i];
            double rise = 0;
            double fall = 0;
            for (int side = i; side < block.slotCount(); side += block.stride()) {
                double atFace = slopeX * stencils.offsetX()[side] + slopeY * stencils.offsetY()[side];
                rise = Math.max(rise, atFace);
                fall = Math.max(fall, -atFace);
            }
            double spare = Double.MIN_NORMAL;
            if (v == 0 && guideOfMass.isPresent()) {
                double steeper = cells.swing()[guideOfMass.getAsInt()][i] - cells.swing()[v][i];
                spare += Math.min(Math.max(steeper, 0), cells.value()[v][i] * Slopes.RIPPLE);
            }
            double above = unlimited.above()[i] + spare;
            double below = unlimited.below()[i] + spare;
            double ratio = Math.min(
                    share(above, unlimited.linearAbove()[i]),
                    share(below, unlimited.linearBelow()[i]));
            double bound = Math.min(share(above, rise), share(below, fall));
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
