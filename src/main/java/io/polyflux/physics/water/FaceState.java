package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import java.util.function.DoubleUnaryOperator;

/**
 * Solves half a Riemann problem: finds the state on a boundary face that meets a condition, and that a single wave
 * running into the domain joins to the state inside. Where that wave would run out instead, the condition cannot be
 * felt and the water leaves freely. Velocities and discharges count outwards. Each thread needs its own.
 */
final class FaceState {
    private static final Law AS_GIVEN = (depth, bed, given) -> given;

    private final double gravity;
    private final double dryDepth;
    private final int surfaceRow;
    private final DoubleUnaryOperator excess = this::excess;

    private double h;
    private double u;
    private double c;
    private double bed;
    private Law law = AS_GIVEN;
    private double parameter;

    private double depth;
    private double velocity;

    /** The discharge per unit length that the outside takes at a depth. It must not fall as the depth rises. */
    @FunctionalInterface
    interface Law {
        double outflow(double depth, double bed, double parameter);
    }

    FaceState(ShallowWater water) {
        gravity = water.gravity();
        dryDepth = water.dryDepth();
        surfaceRow = water.surfaceRow();
    }

    /** Starts from one point of a batch; {@code sign} is 1 if the batch's normal points out of that water. */
    void start(double[][] inside, int i, double sign) {
        boolean wet = inside[DEPTH][i] > dryDepth;
        bed = inside[surfaceRow][i] - inside[DEPTH][i];
        h = wet ? inside[DEPTH][i] : 0;
        u = wet ? sign * inside[U][i] : 0;
        c = Math.sqrt(gravity * h);
    }

    /** Writes the result over a copy of the state inside. Water enters at right angles. */
    void store(double[][] face, int i) {
        face[DEPTH][i] = depth;
        face[U][i] = velocity;
        face[V][i] = velocity < 0 ? 0 : face[V][i];
        face[surfaceRow][i] = bed + depth;
    }

    double depthBelow(double level) {
        return level - bed > dryDepth ? level - bed : 0;
    }

    double discharge() {
        return depth * velocity;
    }

    /** The most that can leave: critical flow, or supercritical flow as it comes. */
    void leaveFreely() {
        double critical = Math.max(0, (u + 2 * c) / 3);
        depth = u > c ? h : critical * critical / gravity;
        velocity = u > c ? u : critical;
    }

    /** One number cannot determine supercritical inflow, so water enters at most at the critical speed. */
    void holdDepth(double given) {
        if (given <= leastFeltDepth()) {
            leaveFreely();
        } else {
            depth = given;
            velocity = Math.max(velocityAt(given), -Math.sqrt(gravity * given));
        }
    }

    /** Carries exactly this discharge, unless that is more than can leave. */
    void carry(double outflow) {
        double critical = outflow < 0 ? StrictMath.cbrt(outflow * outflow / gravity) : 0;
        if (follow(AS_GIVEN, outflow, critical)) {
            velocity = outflow / depth;
        }
    }

    /** After {@link #carry}: enters at this smaller depth instead, unless the water inside pushes a jump out. */
    void shootAt(double given) {
        double q = discharge();
        if (given > 0 && given < depth && thrust(given, q) > thrust(depth, q)) {
            depth = given;
            velocity = q / given;
        }
    }

    /**
     * Meets a law, and returns whether that was possible.
     *
     * @param critical the depth at which the law's inflow is critical; 0 if it has none
     */
    boolean follow(Law newLaw, double newParameter, double critical) {
        law = newLaw;
        parameter = newParameter;
        double felt = leastFeltDepth();
        double least = Math.max(felt, critical);
        if (h > 0 && excess(least) > 0) {
            depth = balancedDepth(least);
            velocity = velocityAt(depth);
        } else if (critical > felt) {
            depth = critical;
            velocity = -Math.sqrt(gravity * critical);
        } else {
            leaveFreely();
            return false;
        }
        return true;
    }

    /** Steps from the depth inside, which is close in smooth flow, until the excess changes sign. */
    private double balancedDepth(double least) {
        double from = Math.max(h, least);
        double atFrom = excess(from);
        for (double step = atFrom / Math.sqrt(gravity * from); Math.abs(step) > Root.TOLERANCE * from; step *= 2) {
            double to = Math.max(least, from + step);
            double atTo = excess(to);
            if ((atTo > 0) != (atFrom > 0)) {
                return Root.between(excess, from, atFrom, to, atTo);
            }
            from = to;
            atFrom = atTo;
        }
        return from;
    }

    /** What the inside delivers at a depth on the face, less what the outside takes. */
    private double excess(double faceDepth) {
        return faceDepth * velocityAt(faceDepth) - law.outflow(faceDepth, bed, parameter);
    }

    /** Behind a rarefaction or a bore; minus infinity if it is dry inside. */
    private double velocityAt(double faceDepth) {
        return faceDepth <= h
                ? u + 2 * (c - Math.sqrt(gravity * faceDepth))
                : u - (faceDepth - h) * Math.sqrt(gravity / 2 * (1 / h + 1 / faceDepth));
    }

    /** The critical depth, or in supercritical flow the depth behind a standing jump. */
    private double leastFeltDepth() {
        double critical = Math.max(0, (u + 2 * c) / 3);
        return u > c ? h / 2 * (Math.sqrt(1 + 8 * (u / c) * (u / c)) - 1) : critical * critical / gravity;
    }

    private double thrust(double faceDepth, double q) {
        return q * q / faceDepth + gravity / 2 * faceDepth * faceDepth;
    }
}
