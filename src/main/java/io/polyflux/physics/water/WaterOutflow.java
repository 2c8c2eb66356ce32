package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.CellAverages;
import io.polyflux.physics.FaceBatch;
import io.polyflux.physics.OwnSides;
import java.util.Arrays;

/**
 * Repeats the water inside, as far as the {@link Outside} could have supplied it. A bare copy passes a cell's whole
 * depth where the inner faces pass only that above their sills, so a cell in a hollow fills or drains ever faster.
 */
final class WaterOutflow implements BoundaryCondition {
    /** Nearer to critical flow, no fall outside would be enough. */
    private static final double MOST_FROUDE = 0.75;

    private final ShallowWater water;
    private final Conveyance conveyance;
    private final OwnSides sides;
    private final boolean hasSlopes;
    private final boolean levelled;
    private final Outside[] outsides;

    WaterOutflow(ShallowWater water, OwnSides sides, boolean hasSlopes, boolean levelled) {
        this.water = water;
        this.sides = sides;
        this.hasSlopes = hasSlopes;
        this.levelled = levelled;
        conveyance = water.conveyance();
        outsides = new Outside[sides.count()];
    }

    @Override
    public void start(CellAverages state) {
        Arrays.setAll(outsides, k -> Outside.of(water, sides.mesh(), state, sides.cell(k), sides.shape(k)));
    }

    @Override
    public void apply(FaceBatch batch, int[] vectors) {
        double[][] copy = batch.right().primitive();
        for (int i = 0; i < batch.count(); i++) {
            Outside outside = outsides[sides.indexOf(batch, i)];
            boolean shoots = copy[U][i] > Math.sqrt(water.gravity() * copy[DEPTH][i]);
            if (shoots && hasSlopes) {
                continue;
            }
            if (outside.kind() == Outside.Kind.GROUND) {
                runOff(outside, copy, i);
            } else {
                if (!shoots) {
                    holdBack(outside, copy, i);
                }
                offsetFriction(outside, copy, i);
            }
        }
    }

    /**
     * Water that turns inwards meets its mirror image, so none enters. The ground falls away as it does inside. If it
     * rises there, the boundary is a crest, over which water spills once it is deeper than that rise.
     */
    private void runOff(Outside outside, double[][] copy, int i) {
        copy[U][i] = Math.abs(copy[U][i]);
        double rise = -outside.bedFall();
        copy[water.surfaceRow()][i] -=
                rise > 0 ? Math.max(0, Math.min(rise, copy[DEPTH][i] - rise)) : missingFall(outside, copy, i);
    }

    /**
     * Where the level has risen no more may enter than at first, and where it has fallen no more may leave: either would
     * bring energy in, so the excess is mirrored. Nor may more cross than the wave that leaves carries, or the least
     * difference between the first levels of two sides would drive a strong current. Only a river that runs out is let
     * off that. A wave that leaves or slides along is within these bounds.
     */
    private void holdBack(Outside outside, double[][] copy, int i) {
        double h = copy[DEPTH][i];
        double rise = outside.kind() == Outside.Kind.STREAM
                ? h - outside.depth()
                : Math.min(h, copy[water.surfaceRow()][i] - (outside.bed() + outside.depth()));
        double wave = gainBehindWave(h - rise, rise);
        double gain = copy[U][i] - outside.u();
        // A pool's first current gives way to the level, or it would fill or drain a bay for ever.
        double yields = outside.kind() == Outside.Kind.POOL && wave * outside.u() < 0 ? Math.abs(outside.u()) : 0;
        double allowed = Math.copySign(Math.min(Math.max(Math.abs(gain), yields), Math.abs(wave)), wave);
        if (gain > 0) {
            double running = Math.min(1, gain * gain / (SheetFlow.SLUGGISH * SheetFlow.SLUGGISH * water.gravity() * h));
            allowed += running * (gain - Math.abs(allowed));
        }
        copy[U][i] = outside.u() + allowed;
    }

    /** The velocity outwards that a bore or a rarefaction adds, as it runs out over water of some depth. */
    private double gainBehindWave(double ahead, double rise) {
        double behind = ahead + rise;
        return rise > 0
                ? rise * Math.sqrt(water.gravity() / 2 * (1 / behind + 1 / ahead))
                : 2 * (Math.sqrt(water.gravity() * Math.max(behind, 0)) - Math.sqrt(water.gravity() * ahead));
    }

    /**
     * Sluggish water falls by what friction takes, which leaves a lake its level. Nearer to uniform flow it falls by
     * more, up to all of the bed's fall: with nothing to draw it to its normal depth, a river would drift away. Water
     * that enters gets no more help than its first velocity needs.
     */
    private void offsetFriction(Outside outside, double[][] copy, int i) {
        double h = copy[DEPTH][i];
        if (h > water.dryDepth() && outside.resistance() > 0) {
            double u = Math.max(copy[U][i], Math.min(outside.u(), 0));
            double speed = Math.sqrt(u * u + copy[V][i] * copy[V][i]);
            double loss = conveyance.frictionPerSquaredSpeed(h, outside.resistance()) * u * speed * outside.distance();
            double share = loss * outside.bedFall() > 0 ? loss / outside.bedFall() : 0;
            copy[water.surfaceRow()][i] -= missingFall(outside, copy, i) * Math.min(share * (1 + share), 1);
        }
    }

    /**
     * The part of the bed's fall that the cell's own slope lacks. A level cell with a level copy beyond it would feel all
     * of its friction but only half of its slope, and dam a river. Among cells that keep their slopes, no other step
     * makes up for this one, whose wave runs against the flow: the half beyond the centroid needs 1 / (1 - Fr) of its fall.
     */
    private double missingFall(Outside outside, double[][] copy, int i) {
        double fall = outside.bedFall();
        double own = 2 * (outside.bed() - (copy[water.surfaceRow()][i] - copy[DEPTH][i]));
        double missing = Math.max(Math.min(fall, 0), Math.min(Math.max(fall, 0), fall - own));
        if (!levelled || !(copy[DEPTH][i] > water.dryDepth())) {
            return missing;
        }
        double froude = copy[U][i] / Math.sqrt(water.gravity() * copy[DEPTH][i]);
        return missing * (outside.length() / outside.distance() - 0.5 + 0.5 / (1 - Math.min(froude, MOST_FROUDE)));
    }

    @Override
    public boolean repeatsInside() {
        return true;
    }
}
