package io.polyflux.flux;

import io.polyflux.kernel.Kernels;
import io.polyflux.physics.Equations;
import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.RiemannSolver;
import java.util.Optional;

/** How one run solves its faces. It makes each thread's solver. */
public final class FaceScheme {
    private final Equations system;
    private final FluxKind kind;
    private final EntropyFix fix;
    private final boolean followsPath;
    private final boolean curesCarbuncle;
    private double pace = Double.POSITIVE_INFINITY;

    /** Throws an InputException if the flux does not suit the system. */
    public FaceScheme(Equations system, FluxKind kind, FluxOptions options) {
        this.system = system;
        this.kind = kind.checkedFor(system, options.balance());
        fix = options.entropyFix();
        followsPath = options.balance().followsPath(system);
        curesCarbuncle = options.carbuncleCure()
                && kind.takesCarbuncleCure()
                && system.shockIndicator().isPresent();
    }

    /** Whether the faces must know the sizes of their cells. */
    public boolean needsCellSizes() {
        return kind.needsGrid();
    }

    /** Whether the patches must know their {@link Patch#neighbours}, for the {@link CarbuncleCure}. */
    public boolean curesCarbuncle() {
        return curesCarbuncle;
    }

    /** Sets {@link FaceBatch#gridSpeed}'s step for the stages that follow. No stage may be under way. */
    public void setPace(double eulerStep) {
        pace = eulerStep;
    }

    double pace() {
        return pace;
    }

    /** Whether the solver takes the place of {@link FaceKernels#balance}. */
    boolean followsPath() {
        return followsPath;
    }

    Optional<ShearDamping> newShearDamping(Kernels kernels) {
        return system.momentum()
                .filter(momentum -> kind.keepsShear())
                .map(momentum -> kernels.simd() ? new VectorShearDamping(momentum) : new ShearDamping(momentum));
    }

    RiemannSolver newSolver(FaceKernels faces, Kernels kernels) {
        Optional<SegmentPath> path = followsPath ? Optional.of(new SegmentPath(system)) : Optional.empty();
        RiemannSolver hll = hll(faces, kernels);
        Pointwise each = viscosity -> new PointwiseSolver(system, faces, viscosity, path, hll);
        return switch (kind) {
            case CENTRAL -> each.with((face, damping) -> {});
            case LAX_FRIEDRICHS -> each.with(new LaxFriedrichs());
            case LAX_WENDROFF -> each.with(new LaxWendroff(system, path));
            case FORCE -> each.with(new Force(new LaxWendroff(system, path)));
            case RUSANOV -> followsPath ? each.with(Rusanov::alongPath) : rusanov(faces, kernels);
            case GODUNOV -> new Godunov(system, faces, ExactSolver.Model.EXACT);
            case TWO_RAREFACTION -> guarded(new Godunov(system, faces, ExactSolver.Model.TWO_RAREFACTION), each);
            case TWO_SHOCK -> guarded(new Godunov(system, faces, ExactSolver.Model.TWO_SHOCK), each);
            case HLL -> followsPath ? each.with(Hll::alongPath) : hll;
            case HLLE -> each.with(new Hlle(system));
            case HLLEM -> each.with(new Hllem(system));
            case HLLC -> faces.hllc();
            case ROE -> each.with(new Roe(system, fix));
            case F_WAVE -> each.with(new FWave(system, fix));
            case OSHER -> each.with(new Osher(system, path));
            case ENGQUIST_OSHER -> each.with(new EngquistOsher(system));
            case STEGER_WARMING -> slowed(StegerWarming.stiffness(system), each.with(new StegerWarming(system)));
        };
    }

    private interface Pointwise {
        RiemannSolver with(Viscosity viscosity);
    }

    static RiemannSolver hll(FaceKernels faces, Kernels kernels) {
        return kernels.simd() ? new VectorHll(faces) : new Hll(faces);
    }

    private static RiemannSolver rusanov(FaceKernels faces, Kernels kernels) {
        return kernels.simd() ? new VectorRusanov(faces) : new Rusanov(faces);
    }

    /** Puts a solver of whole batches under the {@link PositivityGuard}. */
    private static RiemannSolver guarded(RiemannSolver solver, Pointwise each) {
        RiemannSolver check = each.with((face, damping) -> {
            for (int v = 0; v < damping.length; v++) {
                damping[v] += face.fluxL[v] + face.fluxR[v] - 2 * face.fluxInBatch(v);
            }
        });
        return batch -> {
            solver.solve(batch);
            check.solve(batch);
        };
    }

    /** Shortens the step by reporting faster signals. */
    private static RiemannSolver slowed(double factor, RiemannSolver solver) {
        return batch -> {
            for (int i = 0; i < batch.count(); i++) {
                batch.signal()[i] *= factor;
            }
            solver.solve(batch);
        };
    }
}
