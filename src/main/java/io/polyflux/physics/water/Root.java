package io.polyflux.physics.water;

import java.util.function.DoubleUnaryOperator;

/** The Illinois method for a root in a bracket. Unlike a library's solver it allocates nothing. */
final class Root {
    static final double TOLERANCE = 1e-14;
    private static final int MOST_ITERATIONS = 100;

    private Root() {}

    /** {@code f} has the values {@code atA} and {@code atB}, of opposite signs, at {@code a} and {@code b}. */
    static double between(DoubleUnaryOperator f, double a, double atA, double b, double atB) {
        for (int k = 0; k < MOST_ITERATIONS && atB != 0; k++) {
            double move = (a - b) * (atB / (atB - atA));
            double next = b + move;
            if (Math.abs(move) <= TOLERANCE * Math.abs(next)) {
                return next;
            }
            double atNext = f.applyAsDouble(next);
            if ((atNext < 0) == (atB < 0)) {
                atA /= 2;
            } else {
                a = b;
                atA = atB;
            }
            b = next;
            atB = atNext;
        }
        return b;
    }
}
