package io.polyflux.scheme.dg;

import io.polyflux.basis.CellBasis;
import io.polyflux.basis.LineRule;
import io.polyflux.scheme.Limiter;
import java.util.OptionalDouble;

/**
 * The choices that make a DG method of degree one or more.
 *
 * @param tvbConstant the limiter's M, or none for the limiter to find the smooth cells by itself
 * @param stepperReach what the stepper allows beyond its own stable step, relative to SSPRK3
 * @param predicts whether the stepper is ADER
 */
public record DgDesign(int degree, Limiter limiter, OptionalDouble tvbConstant, double stepperReach, boolean predicts) {
    /** By degree, the stable Courant number of SSPRK3 in one dimension (Cockburn and Shu 2001): that of a thin rectangle. */
    private static final double[] COURANT = {0.409, 0.209, 0.130, 0.089};

    /** By degree, how much more a triangle allows. These are measured, and slivers set them. */
    private static final double[] TRIANGLE_GAIN = {1.35, 1.5, 1.6, 1.4};

    /** The most cells in a block: not a power of two, whose rows would collide in the cache. */
    static final int BLOCK_SIZE = 168;

    /** The default M, over the square of the mesh's extent. It spares the crests of waves about as long as the domain. */
    private static final double DEFAULT_CONSTANT = 20;

    /** No wave this weak is limited, so that round-off decides nothing. */
    private static final double ROUND_OFF = 1e-9;

    int modes() {
        return CellBasis.count(degree);
    }

    /** The modes that make up a derivative. */
    int lowerModes() {
        return CellBasis.count(degree - 1);
    }

    /** Of the rule that samples the bed and the initial state. */
    public int samplingDegree() {
        return 2 * degree + 1;
    }

    LineRule faceRule() {
        return LineRule.ofDegree(2 * degree + 1);
    }

    /** The most cells in a patch, whose face points must fit the second-level cache. */
    public int patchCells() {
        return degree == 1 ? 448 : 336;
    }

    /** How many times shorter the stable step is than at first order, in a cell with this many sides. */
    double stiffness(int sides) {
        return 1 / (stepperReach * COURANT[degree - 1] * (sides == 3 ? TRIANGLE_GAIN[degree - 1] : 1));
    }

    boolean detectsSmoothness() {
        return limiter == Limiter.TVB && tvbConstant.isEmpty();
    }

    /** A cell passes if it leaves its bounds by less than this fraction of the slopes of all its waves together. */
    double forgiveness() {
        return detectsSmoothness() ? 0.3 : 0;
    }

    /** M h^2: the strength of the waves that the limiter leaves alone. */
    double tolerance(double cellArea, double extent) {
        double constant = limiter == Limiter.TVB ? tvbConstant.orElse(DEFAULT_CONSTANT / (extent * extent)) : 0;
        return Math.max(ROUND_OFF, constant * cellArea);
    }

    /** The tables and the states' modes, for a straight cell. */
    public long bytesPerCell(int sides, int states) {
        long facePoints = (long) sides * (degree + 1);
        long volumePoints = (sides - 2L) * (degree + 1) * (degree + 2) / 2;
        long own = sides == 3 ? 0 : modes() * (sides + facePoints + volumePoints + 2L * lowerModes());
        return 80 + 24 * facePoints + 10 * own + 32L * modes() * states;
    }
}
