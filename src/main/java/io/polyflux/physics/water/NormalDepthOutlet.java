package io.polyflux.physics.water;

import io.polyflux.mesh.Mesh;
import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.FaceBatch;

/** Each point lets out what uniform flow at its depth carries down a slope. The bed must have friction there. */
public final class NormalDepthOutlet extends WaterBoundary {
    private final double slope;
    private final FaceState.Law uniformFlow;
    private SideValues sides;
    private double[] resistances;

    public NormalDepthOutlet(ShallowWater water, double slope) {
        super(water);
        this.slope = slope;
        Conveyance conveyance = water.conveyance();
        uniformFlow = (depth, bed, resistance) -> Math.sqrt(slope) * conveyance.ofDepth(depth) / resistance;
    }

    @Override
    public BoundaryCondition on(Mesh mesh, int[] boundary) {
        NormalDepthOutlet placed = new NormalDepthOutlet(water, slope);
        placed.sides = new SideValues(mesh, boundary);
        placed.resistances = placed.sides.atMidpoints(water.conveyance().resistance());
        return placed;
    }

    @Override
    public boolean isOutlet() {
        return true;
    }

    @Override
    void solve(FaceState face, FaceBatch batch, int i, double unused) {
        face.follow(uniformFlow, resistances[sides.indexOf(sideOf(batch, i))], 0);
    }
}
