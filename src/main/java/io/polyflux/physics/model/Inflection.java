package io.polyflux.physics.model;

import io.polyflux.api.HyperbolicSystem;
import java.util.function.BiPredicate;

/** Whether the flux of a single law bends both ways between two states. For one thread. */
final class Inflection implements BiPredicate<double[], double[]> {
    private static final int PIECES = 16;
    private static final double ROUND_OFF = 1e-12;

    private final HyperbolicSystem system;
    private final double[] state;
    private final double[] flux = new double[1];

    Inflection(Model model) {
        system = model.system();
        state = new double[model.size()];
    }

    @Override
    public boolean test(double[] a, double[] b) {
        System.arraycopy(a, 0, state, 0, state.length);
        return bendsBothWays(a[0], b[0], 1, 0) || bendsBothWays(a[0], b[0], 0, 1);
    }

    private boolean bendsBothWays(double from, double to, double nx, double ny) {
        double piece = (to - from) / PIECES;
        double before = flux(from, nx, ny);
        double here = flux(from + piece, nx, ny);
        boolean convex = false;
        boolean concave = false;
        for (int k = 2; k <= PIECES; k++) {
            double after = flux(from + k * piece, nx, ny);
            double noise = ROUND_OFF * (Math.abs(before) + Math.abs(after));
            convex |= before - 2 * here + after > noise;
            concave |= before - 2 * here + after < -noise;
            before = here;
            here = after;
        }
        return convex && concave;
    }

    private double flux(double q, double nx, double ny) {
        state[0] = q;
        system.flux(state, nx, ny, flux);
        return flux[0];
    }
}
