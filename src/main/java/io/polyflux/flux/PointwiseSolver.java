package io.polyflux.flux;

import io.polyflux.kernel.Batch;
import io.polyflux.physics.Equations;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.RiemannSolver;
import java.util.Arrays;
import java.util.Optional;

/**
 * Applies a {@link Viscosity} to each face of a batch. Where that is not safe, as on a shore or beside a vacuum, the
 * face takes HLL instead, after the system's own {@link FaceKernels#balance balance}.
 */
final class PointwiseSolver implements RiemannSolver {
    /**
     * Over a step in the bed, the segment damps the jump in discharge rather than in velocity. That feeds eddies unless
     * shear is damped too, so HLL takes this share per {@link PointFace#relativeStep}. At 1, still water is unstable.
     */
    private static final double HLL_PER_STEP = 4;

    private final FaceKernels kernels;
    private final boolean leansOnBalance;
    private final Viscosity viscosity;
    private final Optional<SegmentPath> path;
    private final RiemannSolver hll;
    private final PointFace face;
    private final PositivityGuard guard;
    private final double[] damping;
    private final double[] hllDamping;
    private final double[][] flux;
    private final double[][] product;
    private final boolean[] safe = new boolean[Batch.SIZE];

    /** @param path present if the scheme is path-conservative, so that the batch arrives without the system's balance */
    PointwiseSolver(
            Equations system, FaceKernels kernels, Viscosity viscosity, Optional<SegmentPath> path, RiemannSolver hll) {
        this.kernels = kernels;
        this.viscosity = viscosity;
        this.path = path;
        this.hll = hll;
        face = new PointFace(system);
        guard = new PositivityGuard(system);
        damping = new double[face.unknowns];
        hllDamping = new double[face.unknowns];
        leansOnBalance = path.isPresent() && system.balancesItself();
        flux = Batch.rows(face.unknowns);
        product = Batch.rows(face.unknowns);
    }

    @Override
    public void solve(FaceBatch batch) {
        kernels.waveSpeeds(batch);
        boolean allSafe = true;
        for (int i = 0; i < batch.count(); i++) {
            safe[i] = solve(batch, i);
            allSafe &= safe[i];
        }
        if (!allSafe) {
            fallBack(batch);
        }
        for (int i = 0; i < batch.count(); i++) {
            if (safe[i]) {
                for (int v = 0; v < flux.length; v++) {
                    batch.flux()[v][i] = flux[v][i];
                }
                shareProduct(batch, i);
            }
        }
    }

    private boolean solve(FaceBatch batch, int i) {
        face.load(batch, i);
        if (path.isPresent()) {
            path.get().integrate(face);
        }
        Arrays.fill(damping, 0);
        viscosity.add(face, damping);
        double step = leansOnBalance ? face.relativeStep() : 0;
        if (step > 0) {
            blendWithHll(Math.min(1, HLL_PER_STEP * step));
        }
        for (int v = 0; v < flux.length; v++) {
            flux[v][i] = 0.5 * (face.fluxL[v] + face.fluxR[v] - damping[v]);
            product[v][i] = face.product[v];
        }
        // Below a step higher than the water on it, the segment would hand a film the discharge of the deep side.
        return step <= 1 && guard.accepts(face, damping, viscosity.reach(face));
    }

    private void blendWithHll(double share) {
        Arrays.fill(hllDamping, 0);
        Hll.alongPath(face, hllDamping);
        for (int v = 0; v < damping.length; v++) {
            damping[v] += share * (hllDamping[v] - damping[v]);
        }
    }

    private void fallBack(FaceBatch batch) {
        if (path.isPresent()) {
            for (int i = 0; i < batch.count(); i++) {
                shareProduct(batch, i);
            }
            kernels.balance(batch);
        }
        hll.solve(batch);
    }

    private void shareProduct(FaceBatch batch, int i) {
        for (int v = 0; v < product.length && path.isPresent(); v++) {
            batch.left().fluctuation()[v][i] = 0.5 * product[v][i];
            batch.right().fluctuation()[v][i] = -0.5 * product[v][i];
        }
    }
}
