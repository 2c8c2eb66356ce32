package io.polyflux.physics.water;

import io.polyflux.mesh.Mesh;
import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.CellAverages;
import io.polyflux.physics.FaceBatch;
import java.util.function.DoubleUnaryOperator;

/**
 * Lets out the discharge that a rating curve gives for the level. Each point solves for its own level and its share of
 * the discharge together, so a steep curve does not shorten the stable step.
 */
public final class RatingOutlet extends WaterBoundary {
    private final DoubleUnaryOperator dischargeAtLevel;
    private final FaceState.Law rating;
    private CrossSection section;

    public RatingOutlet(ShallowWater water, DoubleUnaryOperator dischargeAtLevel) {
        super(water);
        this.dischargeAtLevel = dischargeAtLevel;
        rating = (depth, bed, share) -> share * dischargeAtLevel.applyAsDouble(bed + depth);
    }

    @Override
    public BoundaryCondition on(Mesh mesh, int[] sides) {
        RatingOutlet placed = new RatingOutlet(water, dischargeAtLevel);
        placed.section = new CrossSection(water, mesh, sides);
        return placed;
    }

    @Override
    public boolean readsAllItsCells() {
        return true;
    }

    @Override
    public void beginStep(CellAverages state, double from, double to) {
        section.shareByCells(state);
    }

    @Override
    public boolean isOutlet() {
        return true;
    }

    @Override
    void solve(FaceState face, FaceBatch batch, int i, double unused) {
        face.follow(rating, section.share(sideOf(batch, i)), 0);
    }
}
