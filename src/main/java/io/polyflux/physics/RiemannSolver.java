package io.polyflux.physics;

/** A numerical flux in one dimension. Each thread has its own. */
@FunctionalInterface
public interface RiemannSolver {

    /** Sets {@link FaceBatch#flux} from the states on the left and right; a path-conservative one, the fluctuations too. */
    void solve(FaceBatch batch);
}
