package example;

import io.polyflux.api.Setup;
import io.polyflux.api.Simulation;
import java.util.Locale;

/** Holds a steady flow over a wavy bed with three methods, and prints the error of each on two meshes. */
public final class Channel {
    private static final double GRAVITY = 9.81;
    private static final double DRAG = 0.3;

    private Channel() {}

    private static double depth(double x) {
        return 1 / (1 + 0.2 * Math.sin(x));
    }

    /** With a discharge of 1, the head u^2 / 2 + g (h + b) falls by the drag times u per unit of length. */
    private static double bed(double x) {
        double u = 1 / depth(x);
        return -(u * u / 2 + DRAG * (x - 0.2 * Math.cos(x))) / GRAVITY - depth(x);
    }

    private static double error(String method, int cells) {
        Setup setup = new Setup()
                .rectangle(0, 6, 0, 3, 2 * cells, cells)
                .system(new DraggedWater(GRAVITY, DRAG))
                .set("equations.bed", (x, y) -> bed(x))
                .set("initial.depth", (x, y) -> depth(x))
                .set("initial.hu", 1)
                .set("boundary.default.type", "state")
                .set("boundary.default.depth", (x, y) -> depth(x))
                .set("boundary.default.hu", 1)
                .set("scheme.method", method);
        try (Simulation simulation = setup.start()) {
            simulation.advanceTo(0.5);
            return simulation.error("depth", (x, y, t) -> depth(x)).l1();
        }
    }

    public static void main(String[] arguments) {
        for (String method : new String[] {"muscl", "weno", "dg"}) {
            System.out.printf(Locale.ROOT, "%s %.2e %.2e%n", method, error(method, 10), error(method, 20));
        }
    }
}
