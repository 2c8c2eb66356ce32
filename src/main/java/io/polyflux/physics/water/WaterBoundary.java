package io.polyflux.physics.water;

import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.FaceBatch;

/** A condition that finds the state on each face point from the waves that reach it, and imposes that state's flux. */
abstract class WaterBoundary implements BoundaryCondition {
    final ShallowWater water;

    @SuppressWarnings("ThreadLocalUsage") // The workers, and with them their copies, end with the run.
    private final ThreadLocal<FaceState> scratch;

    WaterBoundary(ShallowWater water) {
        this.water = water;
        scratch = ThreadLocal.withInitial(() -> new FaceState(water));
    }

    /** What the condition says for a whole batch at its time, such as a level. */
    double given(double time) {
        return 0;
    }

    /** Solves point {@code i} of the batch, from which {@code face} has started. */
    abstract void solve(FaceState face, FaceBatch batch, int i, double given);

    @Override
    public void apply(FaceBatch batch, int[] vectors) {
        FaceState face = scratch.get();
        double given = given(batch.time());
        for (int i = 0; i < batch.count(); i++) {
            face.start(batch.left().primitive(), i, 1);
            solve(face, batch, i, given);
            face.store(batch.right().primitive(), i);
        }
    }

    static int sideOf(FaceBatch batch, int i) {
        return batch.faces().places().get(i).side();
    }

    @Override
    public final boolean holdsOnFace() {
        return true;
    }

    @Override
    public final boolean imposesFlux() {
        return true;
    }
}
