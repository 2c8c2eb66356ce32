package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.physics.Forces;

/** The Coriolis force, dq/dt = f (qy, -qx), in an explicit and an implicit part. Friction acts between the two. */
final class Coriolis {
    private Coriolis() {}

    static void turnExplicitly(double[][] before, double[][] after, double[] f, int from, int to, Forces.Span span) {
        for (int i = from; i < to; i++) {
            double angle = f[i] * span.length();
            double turn = angle * (1 - implicitness(angle, span));
            after[U][i] += turn * before[V][i];
            after[V][i] -= turn * before[U][i];
        }
    }

    /** Solves together with the implicit friction, which has multiplied the discharge by {@code kept}. */
    static void turnImplicitly(double[][] after, double[] f, int from, int to, Forces.Span span, double[] kept) {
        for (int i = from; i < to; i++) {
            double angle = f[i] * span.length();
            double turn = angle * implicitness(angle, span) * kept[i - from];
            double x = after[U][i] / (1 + turn * turn);
            double y = after[V][i] / (1 + turn * turn);
            after[U][i] = x + turn * y;
            after[V][i] = y - turn * x;
        }
    }

    /**
     * A half keeps the amplitude of an inertial oscillation exactly. The square of the angle is just enough to outweigh
     * the growth that some Runge-Kutta methods would give it.
     */
    private static double implicitness(double angle, Forces.Span span) {
        return Math.max(span.implicitness(), Math.min(1, angle * angle));
    }
}
