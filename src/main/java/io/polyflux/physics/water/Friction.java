package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.kernel.Batch;

/**
 * Bed friction, dq/dt = -c |q| q, on at most a batch of states. Scratch rows count from the start of the batch. Each
 * thread needs its own.
 */
class Friction {
    /** The explicit part takes at most this fraction of the discharge, which leaves every stepper stable. */
    static final double MOST_EXPLICIT_LOSS = 0.1;

    /** This less a third of a number's bits is its inverse cube root to within 4%. */
    static final long ROOT_SEED = 0x553EF0FF289DD796L;

    static final int NEWTON_STEPS = 4;

    final double dryDepth;

    /** The step times c, in the states before and after the update. */
    final double[] dragBefore = new double[Batch.SIZE];

    final double[] dragAfter = new double[Batch.SIZE];

    /** The factor by which the implicit part has multiplied each discharge. */
    final double[] kept = new double[Batch.SIZE];

    Friction(double dryDepth) {
        this.dryDepth = dryDepth;
    }

    /** Sets {@code drag} to {@code scale} n^2 / h^(7/3). */
    void manning(double[] depth, double[] n, int from, int first, int count, double scale, double[] drag) {
        for (int i = first; i < count; i++) {
            double h = depth[from + i];
            double root = inverseCubeRoot(Math.max(h, dryDepth));
            double perDepth = root * root * root;
            drag[i] = h > dryDepth ? n[from + i] * n[from + i] * scale * root * (perDepth * perDepth) : 0;
        }
    }

    /** Sets {@code drag} to {@code scale} f / h^2. */
    void darcyWeisbach(double[] depth, double[] f, int from, int first, int count, double scale, double[] drag) {
        for (int i = first; i < count; i++) {
            double h = depth[from + i];
            drag[i] = h > dryDepth ? f[from + i] * scale / (h * h) : 0;
        }
    }

    /** Several times faster than the library's, and a vector can follow it to the bit. */
    static double inverseCubeRoot(double x) {
        long third = Double.doubleToRawLongBits(x) >>> 2;
        third += third >>> 2;
        third += third >>> 4;
        third += third >>> 8;
        third += third >>> 16;
        double root = Double.longBitsToDouble(ROOT_SEED - third);
        double xThird = x * (1.0 / 3);
        for (int k = 0; k < NEWTON_STEPS; k++) {
            root *= 4.0 / 3 - xThird * root * (root * root);
        }
        return root;
    }

    /**
     * Applies as much of the friction explicitly as is allowed and harmless, which keeps the stepper's order where
     * friction is mild, and leaves the rest in {@link #dragAfter}.
     */
    void slowExplicitly(double[][] before, double[][] after, int from, int first, int count, double allowed) {
        for (int i = first; i < count; i++) {
            double oldX = before[U][from + i];
            double oldY = before[V][from + i];
            double x = after[U][from + i];
            double y = after[V][from + i];
            double loss = dragBefore[i] * Math.sqrt(oldX * oldX + oldY * oldY);
            double stiffness = Math.max(loss, dragAfter[i] * Math.sqrt(x * x + y * y));
            double share = MOST_EXPLICIT_LOSS / Math.max(stiffness, MOST_EXPLICIT_LOSS / allowed);
            after[U][from + i] = x - share * loss * oldX;
            after[V][from + i] = y - share * loss * oldY;
            dragAfter[i] *= 1 - share;
        }
    }

    /** A backward Euler step, which has a closed form and never reverses the flow. */
    void slowImplicitly(double[][] after, int from, int first, int count) {
        for (int i = first; i < count; i++) {
            double x = after[U][from + i];
            double y = after[V][from + i];
            kept[i] = 1 / (Math.sqrt(dragAfter[i] * Math.sqrt(x * x + y * y) + 0.25) + 0.5);
            after[U][from + i] = x * kept[i];
            after[V][from + i] = y * kept[i];
        }
    }
}
