package io.polyflux.scheme.weno;

import io.polyflux.basis.LineRule;
import io.polyflux.basis.Monomials;
import io.polyflux.scheme.Variables;

/**
 * The choices that make one WENO method.
 *
 * @param linearSectors whether the one-sided polynomials are linear, as in central WENO, or of the full degree
 * @param nonlinear false to use the central stencil alone, which suits smooth flow only
 * @param settles whether the weights must come to rest, as in a steady run
 */
public record WenoDesign(int order, boolean linearSectors, boolean nonlinear, Variables variables, boolean settles) {
    static final int MOST_SECTORS = 4;

    /** Weights that heed every ripple switch stencils for ever. This spares variations below about 3%. */
    private static final double SETTLING_EPSILON = 1e-3;

    /** Quartics disagree by more than that even on smooth flow, as round a coarse leading edge. */
    private static final double QUARTIC_SETTLING_EPSILON = 1e-2;

    public WenoDesign(int order, boolean linearSectors, boolean nonlinear, Variables variables) {
        this(order, linearSectors, nonlinear, variables, false);
    }

    int degree() {
        return order - 1;
    }

    int sectorDegree() {
        return linearSectors ? 1 : degree();
    }

    int sectors(int sides) {
        return nonlinear ? Math.min(sides, MOST_SECTORS) : 0;
    }

    LineRule faceRule() {
        return LineRule.ofDegree(degree());
    }

    /** A smaller central stencil is more accurate, but unstable on irregular meshes. */
    static int centralSize(int degree) {
        return 2 * Monomials.count(degree) + 2;
    }

    static int sectorSize(int degree) {
        return (3 * Monomials.count(degree) + 1) / 2;
    }

    /**
     * The linear weight of a sector in a cell that holds a given degree. A sector that falls short of that degree spoils
     * smooth flow, so it must count for less; a linear central polynomial rings most, so its sectors count for more.
     */
    double sectorWeight(int degree) {
        if (linearSectors) {
            return degree <= 1 ? 1e-2 : degree == 2 ? 1e-3 : 1e-4;
        }
        return degree <= 1 ? 5e-5 : 1e-5;
    }

    /**
     * Indicators are pure numbers. An epsilon that shrinks like the cell's area keeps the full order at extrema (Cravero
     * and Semplice 2016), and does not depend on units. Linear sectors need more, being flat by chance near one.
     */
    double epsilon(int degree, double relativeArea) {
        double usual = relativeArea * (!linearSectors || degree <= 1 ? 0.01 : degree == 2 ? 0.1 : 1);
        return settles ? Math.max(usual, degree < 4 ? SETTLING_EPSILON : QUARTIC_SETTLING_EPSILON) : usual;
    }

    /** The bytes of the tables of a cell with this many sides, with an allowance for rims and padding. */
    public long bytesPerCell(int sides) {
        long central = centralSize(degree()) * (4 + 8L * Monomials.count(degree()));
        long sector = sectorSize(sectorDegree()) * (4 + 8L * Monomials.count(sectorDegree()));
        long facePoints = (long) sides * faceRule().size() * (32 + 8L * Monomials.count(degree()));
        return (central + sectors(sides) * sector + facePoints + 8L * Monomials.count(degree()) + 100) * 4 / 3;
    }
}
