package io.polyflux.flux;

import io.polyflux.kernel.Kernels;
import io.polyflux.physics.FaceKernels;
import io.polyflux.physics.RiemannSolver;
import java.util.Locale;

/** The numerical fluxes that a case can name. */
public enum FluxKind {
    RUSANOV,
    HLL,
    HLLC;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public RiemannSolver solver(FaceKernels system, Kernels kernels) {
        return switch (this) {
            case RUSANOV -> kernels.simd() ? new VectorRusanov(system) : new Rusanov(system);
            case HLL -> kernels.simd() ? new VectorHll(system) : new Hll(system);
            case HLLC -> system.hllc();
        };
    }
}
