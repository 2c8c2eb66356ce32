package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.TRACER;
import static io.polyflux.physics.water.ShallowWater.U;

import io.polyflux.field.Series;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.CellAverages;
import io.polyflux.physics.FaceBatch;

/** Gives a concentration to the water that a {@link WaterBoundary} lets in. */
public record TracerInlet(BoundaryCondition water, Series concentration) implements BoundaryCondition {

    @Override
    public void apply(FaceBatch batch, int[] vectors) {
        water.apply(batch, vectors);
        double[][] face = batch.right().primitive();
        double entering = concentration.at(batch.time());
        for (int i = 0; i < batch.count(); i++) {
            face[TRACER][i] = face[U][i] < 0 ? entering : face[TRACER][i];
        }
    }

    @Override
    public BoundaryCondition on(Mesh mesh, int[] sides) {
        return new TracerInlet(water.on(mesh, sides), concentration);
    }

    @Override
    public boolean readsAllItsCells() {
        return water.readsAllItsCells();
    }

    @Override
    public void beginStep(CellAverages state, double from, double to) {
        water.beginStep(state, from, to);
    }

    @Override
    public boolean imposesFlux() {
        return water.imposesFlux();
    }

    @Override
    public boolean holdsOnFace() {
        return water.holdsOnFace();
    }
}
