package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.field.Series;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Side;
import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.CellAverages;
import io.polyflux.physics.FaceBatch;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Holds the surface at a level, wherever the flow lets that be felt. Water that only circles, out by one part of the
 * boundary and in by another, starts from rest at that level. If it got its speed for nothing, a jet would drive itself.
 */
public final class LevelBoundary extends WaterBoundary {
    /** Water from rest is critical when it has fallen by this share of its depth. */
    private static final double MOST_FALL = 1.0 / 3;

    private final Series surface;
    private SideValues sides;
    private List<Side> shapes;

    /** The share of what enters that leaves by the same boundary. */
    private double circling;

    public LevelBoundary(ShallowWater water, Series surface) {
        super(water);
        this.surface = surface;
    }

    @Override
    public BoundaryCondition on(Mesh mesh, int[] boundary) {
        LevelBoundary placed = new LevelBoundary(water, surface);
        placed.sides = new SideValues(mesh, boundary);
        placed.shapes = IntStream.range(0, boundary.length)
                .mapToObj(k -> Side.of(mesh, placed.sides.side(k)))
                .toList();
        return placed;
    }

    @Override
    public boolean readsAllItsCells() {
        return true;
    }

    @Override
    public void beginStep(CellAverages state, double from, double to) {
        double leaving = 0;
        double entering = 0;
        for (int k = 0; k < sides.count(); k++) {
            int cell = sides.cell(k);
            double outwards = state.get(U, cell) * shapes.get(k).runY()
                    - state.get(V, cell) * shapes.get(k).runX();
            leaving += Math.max(outwards, 0);
            entering -= Math.min(outwards, 0);
        }
        circling = entering > 0 ? Math.min(1, leaving / entering) : 0;
    }

    @Override
    double given(double time) {
        return surface.at(time);
    }

    @Override
    void solve(FaceState face, FaceBatch batch, int i, double level) {
        double depth = face.depthBelow(level);
        double inwards = Math.min(batch.left().primitive()[U][i], 0);
        face.holdDepth(depth - circling * Math.min(inwards * inwards / (2 * water.gravity()), MOST_FALL * depth));
    }
}
