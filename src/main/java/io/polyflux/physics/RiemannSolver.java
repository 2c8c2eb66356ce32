package io.polyflux.physics;

/** A numerical flux in one dimension. It keeps no state: its scratch space is in the batch. */
@FunctionalInterface
public interface RiemannSolver {

    /** Sets {@link FaceBatch#flux} from the states on the left and right, which it leaves as they are. */
    void solve(FaceBatch batch);
}
