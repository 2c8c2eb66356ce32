package io.polyflux.simulation;

import io.polyflux.field.Field;
import io.polyflux.flux.Boundary;
import io.polyflux.mesh.Mesh;
import io.polyflux.physics.BoundaryCondition;
import io.polyflux.physics.Equations;
import io.polyflux.physics.StateField;
import io.polyflux.physics.Wall;
import io.polyflux.physics.gas.Euler;
import io.polyflux.physics.water.ShallowWater;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The problems that several tests share, and ways to read their results. */
public final class Problems {
    public static final double GRAVITY = 9.81;
    public static final Field ZERO = Field.constant(0);
    public static final Euler AIR = new Euler(1.4);

    private Problems() {}

    public static Problem walled(Mesh mesh, Equations equations, StateField initial) {
        return enclosed(mesh, equations, initial, new Wall());
    }

    public static Problem enclosed(Mesh mesh, Equations equations, StateField initial, BoundaryCondition condition) {
        return new Problem(mesh, equations, initial, List.of(new Boundary(mesh.boundarySides(), condition)));
    }

    public static ShallowWater water(Mesh mesh, Field bed) {
        return new ShallowWater(GRAVITY, ShallowWater.defaultDryDepth(mesh.extent()), bed);
    }

    public static Field jump(double at, double left, double right) {
        return (cell, x, y, time) -> x < at ? left : right;
    }

    /** The isentropic vortex of Hu and Shu, starting in the middle of a periodic square. */
    public static Problem vortex(Mesh mesh, double side) {
        return walled(mesh, AIR, vortexState(side));
    }

    public static StateField vortexState(double side) {
        return AIR.state(
                vortexDensity(side),
                (cell, x, y, t) -> 1 - swirl(side, x - t, y - t) * fromCentre(side, y - t),
                (cell, x, y, t) -> 1 + swirl(side, x - t, y - t) * fromCentre(side, x - t),
                (cell, x, y, t) -> Math.pow(vortexDensity(side).at(cell, x, y, t), 1.4));
    }

    public static Field vortexDensity(double side) {
        return (cell, x, y, t) -> Math.pow(1 - Math.pow(swirl(side, x - t, y - t), 2) / 7, 2.5);
    }

    private static double swirl(double side, double x, double y) {
        double r = Math.hypot(fromCentre(side, x), fromCentre(side, y));
        return 5 / (2 * Math.PI) * Math.exp((1 - r * r) / 2);
    }

    private static double fromCentre(double side, double x) {
        return x - side * Math.floor(x / side) - side / 2;
    }

    /**
     * An exact steady flow: an eddy in a periodic square, whose surface dips to hold it on its circles. It does not
     * feel the round mound beneath, but a scheme does unless its bed source is right.
     */
    public static Problem eddyOverMound(Mesh mesh, double side) {
        Field bell = bell(side);
        ShallowWater water = water(mesh, (cell, x, y, t) -> 0.3 * bell.at(cell, x, y, t));
        return walled(
                mesh,
                water,
                water.stateFromSurface(
                        eddySurface(side),
                        (cell, x, y, t) -> -2 * (y - side / 2) * bell.at(cell, x, y, t),
                        (cell, x, y, t) -> 2 * (x - side / 2) * bell.at(cell, x, y, t)));
    }

    public static Field eddySurface(double side) {
        return (cell, x, y, t) -> 1 - 2 / GRAVITY * Math.pow(bell(side).at(cell, x, y, t), 2);
    }

    private static Field bell(double side) {
        return (cell, x, y, t) -> Math.exp(-(Math.pow(x - side / 2, 2) + Math.pow(y - side / 2, 2)) / 2);
    }

    public static double[] values(Simulation simulation, String quantity) {
        Snapshot snapshot = simulation.snapshot();
        return snapshot.values(snapshot.quantities().stream()
                .filter(candidate -> candidate.name().equals(quantity))
                .findFirst()
                .orElseThrow());
    }

    public static double largestDifference(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Math.abs(a[i] - b[i]))
                .max()
                .orElseThrow();
    }

    public static double least(double[] values) {
        return Arrays.stream(values).min().orElseThrow();
    }

    public static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    public static double integral(Mesh mesh, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(cell -> mesh.area(cell) * values[cell])
                .sum();
    }
}
