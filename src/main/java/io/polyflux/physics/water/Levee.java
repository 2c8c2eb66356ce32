package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.field.Field;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.FaceBatch;
import java.util.Arrays;

/**
 * A thin wall that water overtops as a weir. It holds on both sides of a cut in the mesh. Each side finds the same
 * discharge from the same two states, and then carries it as a discharge boundary would.
 */
public final class Levee implements BoundaryCondition {
    private final ShallowWater water;
    private final Field crest;
    private final double coefficient;

    @SuppressWarnings("ThreadLocalUsage") // The workers, and with them their copies, end with the run.
    private final ThreadLocal<Scratch> scratch;

    private SideValues sides;
    private double[] crests;

    private record Scratch(Weir weir, FaceState face) {}

    /** {@code coefficient} multiplies the discharge of an ideal broad-crested weir. */
    public Levee(ShallowWater water, Field crest, double coefficient) {
        this.water = water;
        this.crest = crest;
        this.coefficient = coefficient;
        scratch = ThreadLocal.withInitial(() -> new Scratch(new Weir(water, coefficient), new FaceState(water)));
    }

    /** A field by cell or region has two values on an edge, of which the higher counts. */
    @Override
    public BoundaryCondition on(Mesh mesh, int[] bothSides) {
        Levee placed = new Levee(water, crest, coefficient);
        SideValues cut = new SideValues(mesh, bothSides);
        double[] seen = cut.atMidpoints(crest);
        placed.sides = cut;
        placed.crests = new double[seen.length];
        Arrays.setAll(placed.crests, k -> Math.max(seen[k], seen[cut.indexOf(mesh.across(cut.side(k)))]));
        return placed;
    }

    @Override
    public void apply(FaceBatch batch, int[] vectors) {
        Weir weir = scratch.get().weir();
        FaceState face = scratch.get().face();
        double[][] here = batch.left().primitive();
        double[][] there = batch.right().primitive();
        for (int i = 0; i < batch.count(); i++) {
            double q = weir.discharge(here, there, i, crests[sides.indexOf(WaterBoundary.sideOf(batch, i))]);
            double[][] upstream = q < 0 ? there : here;
            face.start(upstream, i, q < 0 ? -1 : 1);
            face.leaveFreely();
            q = Math.copySign(Math.min(Math.abs(q), face.discharge()), q);
            double along = upstream[V][i];
            for (int row = 0; row < there.length; row++) {
                if (row != DEPTH && row != U && row != water.surfaceRow()) {
                    there[row][i] = upstream[row][i];
                }
            }
            face.start(here, i, 1);
            face.carry(q);
            face.store(there, i);
            there[V][i] = along;
        }
    }

    @Override
    public boolean holdsOnFace() {
        return true;
    }

    @Override
    public boolean imposesFlux() {
        return true;
    }

    @Override
    public boolean readsAcross() {
        return true;
    }
}
