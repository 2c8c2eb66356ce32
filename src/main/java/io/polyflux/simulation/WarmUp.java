package io.polyflux.simulation;

import io.polyflux.error.BreakdownException;
import io.polyflux.error.InputException;
import io.polyflux.field.Field;
import io.polyflux.flux.Boundary;
import io.polyflux.mesh.Mesh;
import io.polyflux.mesh.Rectangle;
import io.polyflux.physics.Equations;
import io.polyflux.physics.Wall;
import io.polyflux.physics.gas.Euler;
import io.polyflux.physics.water.ShallowWater;
import java.util.List;

/**
 * Solves a toy problem on a background thread. Vector code is a hundred times slower until the JVM has compiled it,
 * and the JVM compiles only what has run.
 */
final class WarmUp {
    private static final int CELLS_A_SIDE = 3;
    private static final int STEPS = 400;

    private WarmUp() {}

    static void start(Class<? extends Equations> system, Numerics numerics) {
        if (system != Euler.class && system != ShallowWater.class) {
            // Kernels that had seen a toy's system would be slower for the real one.
            return;
        }
        Thread thread = new Thread(() -> run(system, numerics), "polyflux-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void run(Class<? extends Equations> system, Numerics numerics) {
        try (Simulation simulation = new Simulation(toy(system), numerics, 1)) {
            if (system == ShallowWater.class) {
                simulation.trackMaxima(0);
            }
            while (simulation.steps() < STEPS) {
                simulation.step(Double.POSITIVE_INFINITY);
            }
        } catch (BreakdownException | InputException harmless) {
            // An unlimited scheme may not survive the toy's jump; the real run then starts colder.
            // A flux that does not suit the system is for the real run to report.
        }
    }

    private static Problem toy(Class<? extends Equations> system) {
        Mesh mesh = new Rectangle(0, 1, 0, 1, CELLS_A_SIDE, CELLS_A_SIDE, Rectangle.Shape.TRIANGLES).mesh();
        List<Boundary> walls = List.of(new Boundary(mesh.boundarySides(), new Wall()));
        Field zero = Field.constant(0);
        Field jump = (cell, x, y, time) -> x + y < 1 ? 2 : 1;
        if (system == Euler.class) {
            Euler gas = new Euler(1.4);
            return new Problem(mesh, gas, gas.state(jump, zero, zero, jump), walls);
        }
        ShallowWater water = new ShallowWater(1, ShallowWater.defaultDryDepth(1), zero);
        return new Problem(mesh, water, water.stateFromDepth(jump, zero, zero), walls);
    }
}
