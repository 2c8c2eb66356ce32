package io.polyflux.physics.water;

import static io.polyflux.physics.water.ShallowWater.DEPTH;
import static io.polyflux.physics.water.ShallowWater.U;
import static io.polyflux.physics.water.ShallowWater.V;

import io.polyflux.mesh.Mesh;
import io.polyflux.patch.Side;
import io.polyflux.physics.CellAverages;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * What lies beyond one side of a {@link WaterOutflow}, as the first state of the side's cell shows it.
 *
 * @param u the velocity outwards
 * @param distance from the cell's centroid to its mirror image
 * @param length the cell's area per length of the side, but at most that distance
 * @param bedFall how far the trend of the bed falls over the distance
 * @param resistance see {@link Conveyance}
 */
record Outside(
        Kind kind,
        double depth,
        double u,
        double bed,
        double distance,
        double length,
        double bedFall,
        double resistance) {

    /** A surface that would fall by less than this share of the depth across the whole mesh is level. */
    private static final double LEVEL = 0.05;

    /** A river's surface is as steep as friction makes it, to within this factor. */
    private static final double RIVER = 4;

    /** Water that crosses a side with less than this share of its speed runs along it. */
    private static final double GRAZING = 1e-6;

    enum Kind {
        /** Dry land, or a slope down which the water runs away. It takes what comes, and gives nothing back. */
        GROUND,

        /** Water that keeps its level and its velocity. */
        POOL,

        /** Water that keeps its velocity, and its depth over a sloping bed. */
        STREAM
    }

    static Outside of(ShallowWater water, Mesh mesh, CellAverages first, int cell, Side side) {
        double nx = side.normalX();
        double ny = side.normalY();
        double depth = first.get(DEPTH, cell);
        double perDepth = depth > water.dryDepth() ? 1 / depth : 0;
        double u = (nx * first.get(U, cell) + ny * first.get(V, cell)) * perDepth;
        double v = (nx * first.get(V, cell) - ny * first.get(U, cell)) * perDepth;
        double x = mesh.originX() + mesh.centroidX(cell);
        double y = mesh.originY() + mesh.centroidY(cell);
        double resistance = water.conveyance().resistance().at(cell, x, y, 0);
        double distance = 2 * (side.offsetX(0.5) * nx + side.offsetY(0.5) * ny);

        Vicinity around = new Vicinity(mesh, cell);
        IntToDoubleFunction beds = other -> first.get(water.bedRow(), other);
        IntToDoubleFunction depths = other -> first.get(DEPTH, other);
        IntPredicate wet = other -> depths.applyAsDouble(other) > water.dryDepth();
        double surfaceSlope = around.steepness(other -> beds.applyAsDouble(other) + depths.applyAsDouble(other), wet);
        double speed = Math.sqrt(u * u + v * v);
        boolean leaves = u > GRAZING * speed;
        Kind kind = Kind.POOL;
        if (!wet.test(cell) || u * Math.abs(u) >= water.gravity() * depth) {
            kind = Kind.GROUND;
        } else if (surfaceSlope * mesh.extent() > LEVEL * depth) {
            double friction = water.conveyance().frictionPerSquaredSpeed(depth, resistance) * speed * speed;
            if (2 * around.steepness(depths, wet) < around.steepness(beds, wet)) {
                kind = leaves || speed == 0 ? Kind.GROUND : Kind.STREAM;
            } else if (leaves && surfaceSlope < RIVER * friction && friction < RIVER * surfaceSlope) {
                kind = Kind.GROUND;
            }
        }
        double bedFall = -distance * around.slopeAlong(beds, nx, ny);
        double length = Math.min(distance, mesh.area(cell) / side.length());
        return new Outside(kind, depth, u, beds.applyAsDouble(cell), distance, length, bedFall, resistance);
    }
}
