package io.polyflux.physics.water;

import io.polyflux.field.Series;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.CellAverages;
import io.polyflux.physics.FaceBatch;

/**
 * Lets a total discharge in, or takes it out. Every stage of a step gets the series' mean over that step, so the volume
 * is exact whatever the stepper.
 */
public final class DischargeBoundary extends WaterBoundary {
    private final Series discharge;
    private final Series depth;
    private CrossSection section;
    private double total;

    /** The height of the surface above the lowest point while the inflow is supercritical, or else 0. */
    private double shootingHeight;

    /** {@code depth} is that at the lowest point, and counts only while it makes the inflow supercritical. */
    public DischargeBoundary(ShallowWater water, Series discharge, Series depth) {
        super(water);
        this.discharge = discharge;
        this.depth = depth;
    }

    @Override
    public BoundaryCondition on(Mesh mesh, int[] sides) {
        DischargeBoundary placed = new DischargeBoundary(water, discharge, depth);
        placed.section = new CrossSection(water, mesh, sides);
        return placed;
    }

    @Override
    public boolean readsAllItsCells() {
        return true;
    }

    @Override
    public void beginStep(CellAverages state, double from, double to) {
        total = to > from ? discharge.integral(from, to) / (to - from) : discharge.at(from);
        shootingHeight = 0;
        if (total <= 0) {
            section.shareByCells(state);
            return;
        }
        double critical = section.criticalHeight(total);
        double given = depth.at((from + to) / 2);
        shootingHeight = given < critical ? given : 0;
        section.shareBelow(shootingHeight > 0 ? shootingHeight : Math.max(critical, section.meanHeight(state)));
    }

    @Override
    void solve(FaceState face, FaceBatch batch, int i, double unused) {
        int side = sideOf(batch, i);
        face.carry(-total * section.share(side));
        face.shootAt(section.depthAt(side, shootingHeight));
    }
}
