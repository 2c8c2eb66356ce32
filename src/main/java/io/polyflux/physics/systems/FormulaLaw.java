package io.polyflux.physics.systems;

import io.polyflux.api.HyperbolicSystem;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A scalar law whose fluxes along x and y are any functions of q. Their slopes are found by differences. */
public record FormulaLaw(DoubleUnaryOperator fluxX, DoubleUnaryOperator fluxY) implements HyperbolicSystem {
    /** The cube root of the precision, which is best for a central difference. */
    private static final double NUDGE = 6e-6;

    /** Below this, q counts as zero, where it has no size to take a nudge from. */
    private static final double SMALL = 1e-4;

    /** A jump as large as its states is searched for its steepest chord in this many pieces. */
    private static final int PIECES = 32;

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public List<String> variables() {
        return List.of("q");
    }

    private double f(double q, double nx, double ny) {
        return nx * fluxX.applyAsDouble(q) + ny * fluxY.applyAsDouble(q);
    }

    @Override
    public void flux(double[] q, double nx, double ny, double[] flux) {
        flux[0] = f(q[0], nx, ny);
    }

    @Override
    public double fastestWave(double[] q, double nx, double ny) {
        double nudge = NUDGE * Math.max(Math.abs(q[0]), SMALL);
        return (f(q[0] + nudge, nx, ny) - f(q[0] - nudge, nx, ny)) / (2 * nudge);
    }

    @Override
    public double fastestWaveBetween(double[] a, double[] b, double nx, double ny) {
        double fastest = Math.max(fastestWave(a, nx, ny), fastestWave(b, nx, ny));
        double jump = b[0] - a[0];
        double size = Math.max(SMALL, Math.max(Math.abs(a[0]), Math.abs(b[0])));
        if (!(Math.abs(jump) > NUDGE * size)) {
            return fastest;
        }
        int pieces = 1 + (int) (PIECES * Math.abs(jump) / size);
        double before = f(a[0], nx, ny);
        for (int k = 1; k <= pieces; k++) {
            double after = f(a[0] + jump * k / pieces, nx, ny);
            fastest = Math.max(fastest, (after - before) * pieces / jump);
            before = after;
        }
        return fastest;
    }

    @Override
    public void waves(double[] q, double nx, double ny, double[] speeds, double[][] eigenvectors) {
        speeds[0] = fastestWave(q, nx, ny);
        eigenvectors[0][0] = 1;
    }
}
