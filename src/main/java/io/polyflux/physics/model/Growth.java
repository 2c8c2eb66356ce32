package io.polyflux.physics.model;

import io.polyflux.kernel.Eigenvalues;

/**
 * Finds the step that the growing modes of a source allow. An implicit step only suits what decays: it would damp a
 * growing mode, or change its sign. For one thread.
 */
final class Growth {
    /** The rate times the step. A stepper of second order then errs by 0.03% in each factor of e. */
    private static final double REACH = 0.03;

    /** The same beside a stiff mode, which makes the whole source implicit and of first order: 0.15%. */
    private static final double IMPLICIT_REACH = 0.003;

    /** What differences get wrong of a Jacobian, and so could make a neutral mode seem to grow. */
    private static final double NOISE = 1e-6;

    private final Stiffness stiffness;
    private final Eigenvalues modes;

    Growth(Stiffness stiffness) {
        this.stiffness = stiffness;
        modes = new Eigenvalues(stiffness.source.length);
    }

    /** Infinite if nothing grows fast enough to matter in a step of the length that is planned. */
    double longestStep(double[] state, double time, double planned) {
        stiffness.linearise(state, time, planned);
        if (!acts()) {
            return Double.POSITIVE_INFINITY;
        }
        double fastestOfAll = stiffness.rate();
        double fastest = fastestGrowth();
        // Beside a stiff mode the step is either short enough to be explicit, or shorter still for being implicit.
        double explicit = Math.min(REACH / fastest, Stiffness.MILD / (2 * fastestOfAll));
        double longest = Math.max(explicit, IMPLICIT_REACH / fastest);
        return longest < 2 * planned ? longest : Double.POSITIVE_INFINITY;
    }

    /** Where a source is zero nothing grows, even if it is about to switch on and so has no slope. */
    private boolean acts() {
        for (double rate : stiffness.source) {
            if (rate != 0) {
                return true;
            }
        }
        return false;
    }

    /** The largest modulus of an eigenvalue that grows, since a mode that also turns must be followed round. */
    private double fastestGrowth() {
        double[][] jacobian = stiffness.jacobian;
        boolean decaysByRows = true;
        boolean decaysByColumns = true;
        for (int i = 0; i < jacobian.length; i++) {
            double row = 0;
            double column = 0;
            double coupling = 0;
            for (int j = 0; j < jacobian.length; j++) {
                row += j == i ? 0 : Math.abs(jacobian[i][j]);
                column += j == i ? 0 : Math.abs(jacobian[j][i]);
                coupling += Math.abs(jacobian[i][j] * jacobian[j][i]);
            }
            jacobian[i][i] -= NOISE * Math.sqrt(coupling);
            decaysByRows &= jacobian[i][i] + row <= 0;
            decaysByColumns &= jacobian[i][i] + column <= 0;
        }
        // Gershgorin's discs settle most sources.
        if (decaysByRows || decaysByColumns) {
            return 0;
        }
        modes.solve(jacobian);
        double fastest = 0;
        for (int k = 0; k < jacobian.length; k++) {
            if (modes.real(k) > 0) {
                fastest = Math.max(
                        fastest, Math.sqrt(modes.real(k) * modes.real(k) + modes.imaginary(k) * modes.imaginary(k)));
            }
        }
        return fastest;
    }
}
