package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Side;
import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.FaceBatch;

/**
 * Repeats the depth and the velocity inside, over a bed that keeps its slope. A level cell with a level copy beyond it
 * feels all of its friction but only half of its slope, and would dam a river.
 */
final class SlopingOutflow implements BoundaryCondition {
    private final ShallowWater water;
    private final Conveyance conveyance;
    private SideValues sides;

    /** From the centroid of each side's cell to its mirror image. */
    private double[] distances;

    private double[] bedFalls;
    private double[] resistances;

    SlopingOutflow(ShallowWater water) {
        this.water = water;
        conveyance = water.conveyance();
    }

    @Override
    public BoundaryCondition on(Mesh mesh, int[] boundary) {
        SlopingOutflow placed = new SlopingOutflow(water);
        placed.sides = new SideValues(mesh, boundary);
        placed.distances = new double[boundary.length];
        placed.bedFalls = new double[boundary.length];
        placed.resistances = new double[boundary.length];
        for (int k = 0; k < boundary.length; k++) {
            placed.measure(mesh, k);
        }
        return placed;
    }

    /** Reads the bed no further than half way to the side, since it need not be defined outside the mesh. */
    private void measure(Mesh mesh, int k) {
        int cell = sides.cell(k);
        Side side = Side.of(mesh, sides.side(k));
        double toSide = side.offsetX(0.5) * side.normalX() + side.offsetY(0.5) * side.normalY();
        double x = mesh.originX() + mesh.centroidX(cell);
        double y = mesh.originY() + mesh.centroidY(cell);
        Field bed = water.bed();
        double halfWay = bed.at(cell, x + toSide / 2 * side.normalX(), y + toSide / 2 * side.normalY(), 0);
        distances[k] = 2 * toSide;
        bedFalls[k] = 4 * (bed.at(cell, x, y, 0) - halfWay);
        resistances[k] = conveyance.resistance().at(cell, x, y, 0);
    }

    @Override
    public void apply(FaceBatch batch, int[] vectors) {
        double[][] outside = batch.right().primitive();
        for (int i = 0; i < batch.count(); i++) {
            double depth = outside[DEPTH][i];
            if (depth > water.dryDepth()) {
                int k = sides.indexOf(WaterBoundary.sideOf(batch, i));
                double u = outside[U][i];
                double v = outside[V][i];
                double drag = resistances[k] * depth / conveyance.ofDepth(depth);
                double loss = drag * drag * u * Math.sqrt(u * u + v * v) * distances[k];
                outside[water.surfaceRow()][i] -= fall(loss, bedFalls[k]);
            }
        }
    }

    /**
     * Sluggish water falls by what friction takes, which leaves a lake its level. Nearer to uniform flow it falls by
     * more, up to all of the bed's fall: with nothing to draw it to its normal depth, a river would drift away.
     */
    private static double fall(double frictionLoss, double bedFall) {
        double share = frictionLoss * bedFall > 0 ? frictionLoss / bedFall : 0;
        return bedFall * Math.min(share * (1 + share), 1);
    }

    @Override
    public boolean repeatsInside() {
        return true;
    }
}
