package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;

import java.util.function.DoubleUnaryOperator;

/**
 * The flow over one point of a broad-crested weir. Near equal levels the weir's law is infinitely steep, so it is solved
 * together with the waves that the flow sends into both pools; in steady flow they vanish. Swapping the sides changes
 * the sign and no other bit. Each thread needs its own.
 */
final class Weir {
    private final double gravity;
    private final double dryDepth;
    private final int surfaceRow;
    private final double coefficient;
    private final DoubleUnaryOperator excess = this::excess;

    // Each pool's head over the crest if nothing passed, and the speed of its waves.
    private double upperHead;
    private double lowerHead;
    private double upperSpeed;
    private double lowerSpeed;

    Weir(ShallowWater water, double coefficient) {
        gravity = water.gravity();
        dryDepth = water.dryDepth();
        surfaceRow = water.surfaceRow();
        this.coefficient = coefficient;
    }

    /** The discharge per unit length from left to right. */
    double discharge(double[][] left, double[][] right, int i, double crest) {
        double sill = Math.max(crest, Math.max(bed(left, i), bed(right, i)));
        double head = Math.max(left[surfaceRow][i], right[surfaceRow][i]) - sill;
        double speedL = Math.sqrt(gravity * Math.max(left[DEPTH][i], Math.max(head, dryDepth)));
        double speedR = Math.sqrt(gravity * Math.max(right[DEPTH][i], Math.max(head, dryDepth)));
        double headL = left[surfaceRow][i] - sill + left[DEPTH][i] * left[U][i] / speedL;
        double headR = right[surfaceRow][i] - sill - right[DEPTH][i] * right[U][i] / speedR;
        return headL > headR ? solve(headL, speedL, headR, speedR) : -solve(headR, speedR, headL, speedL);
    }

    private double bed(double[][] state, int i) {
        return state[surfaceRow][i] - state[DEPTH][i];
    }

    private double solve(double upper, double upperWaves, double lower, double lowerWaves) {
        if (upper <= dryDepth || upper == lower) {
            return 0;
        }
        upperHead = upper;
        lowerHead = lower;
        upperSpeed = upperWaves;
        lowerSpeed = lowerWaves;
        double levelling = (upper - lower) / (1 / upperSpeed + 1 / lowerSpeed);
        return Root.between(excess, 0, excess(0), levelling, -levelling);
    }

    /** The depth on the crest is critical while the weir is free, and that of the lower pool once it is drowned. */
    private double excess(double q) {
        double head = Math.max(0, upperHead - q / upperSpeed);
        double onCrest = Math.max(2 * head / 3, lowerHead + q / lowerSpeed);
        return coefficient * onCrest * Math.sqrt(2 * gravity * Math.max(0, head - onCrest)) - q;
    }
}
