package io.polyflux.physics;

import java.util.List;

/**
 * Solves one Riemann problem at a time, between primitive states in the frame of the jump: the first component of each
 * vector lies along the normal. An instance serves one thread. Solving and sampling allocate nothing, and no result
 * depends on earlier problems.
 */
public interface ExactSolver {

    /** How the state between the waves is found. Each approximation is exact if the waves are what it assumes. */
    enum Model {
        EXACT,
        TWO_RAREFACTION,
        TWO_SHOCK
    }

    /** Gives the unit normal of the problems that follow, to a system that is not the same in every direction. */
    default void turnTo(double normalX, double normalY) {}

    /** Keeps no reference to the arrays. */
    void solve(double[] left, double[] right);

    /** Sets {@code primitive} to the solution at x / t = {@code speed}. */
    void sample(double speed, double[] primitive);

    /** The waves of the solution from left to right, without those of no strength. This allocates. */
    List<Wave> waves();
}
