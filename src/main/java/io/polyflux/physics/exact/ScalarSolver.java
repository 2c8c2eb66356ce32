package io.polyflux.physics.exact;

import io.polyflux.physics.ExactSolver;
import io.polyflux.physics.Wave;
import java.util.List;

/**
 * The entropy solution of a scalar law with any flux f, by the formula of Osher (1984): at x / t = ξ it is the q between
 * the two states at which f(q) - ξ q is least if they rise, or greatest if they fall.
 *
 * <p>The range between the states is cut into panels, and again wherever a panel's Hermite cubic has an inflection.
 * Between two of these nodes f' is taken to be monotone.
 */
public final class ScalarSolver implements ExactSolver {

    /** The panels that suffice for a convex or concave flux, or a cubic. */
    public static final int SIMPLE = 1;

    /** The panels for a flux of unknown shape. */
    public static final int GENERAL = 16;

    /** False position crawls towards a kink in the flux. */
    private static final int BEFORE_BISECTION = 16;

    private static final int MOST_ITERATIONS = 80;
    private static final double ROUND_OFF = 1e-15;

    /** The flux along a unit normal, or its derivative by q. */
    @FunctionalInterface
    public interface AlongNormal {
        double at(double q, double normalX, double normalY);
    }

    private final AlongNormal flux;
    private final AlongNormal derivative;
    private final int panels;
    private final double[] nodes;
    private final double[] speeds;
    private int last;
    private double normalX = 1;
    private double normalY;

    public ScalarSolver(AlongNormal flux, AlongNormal derivative, int panels) {
        this.flux = flux;
        this.derivative = derivative;
        this.panels = panels;
        nodes = new double[2 * panels + 1];
        speeds = new double[nodes.length];
    }

    @Override
    public void turnTo(double newNormalX, double newNormalY) {
        normalX = newNormalX;
        normalY = newNormalY;
    }

    double flux(double q) {
        return flux.at(q, normalX, normalY);
    }

    double speed(double q) {
        return derivative.at(q, normalX, normalY);
    }

    @Override
    public void solve(double[] left, double[] right) {
        last = -1;
        add(left[0], speed(left[0]));
        if (left[0] == right[0]) {
            return;
        }
        double startFlux = flux(left[0]);
        for (int panel = 1; panel <= panels; panel++) {
            double start = nodes[last];
            double end = panel == panels ? right[0] : left[0] + (right[0] - left[0]) * panel / panels;
            double endFlux = flux(end);
            double endSpeed = speed(end);
            double chord = (endFlux - startFlux) / (end - start);
            double startBend = 3 * chord - 2 * speeds[last] - endSpeed;
            double endBend = speeds[last] + 2 * endSpeed - 3 * chord;
            if (startBend * endBend < 0) {
                double inflection = start + (end - start) * startBend / (startBend - endBend);
                add(inflection, speed(inflection));
            }
            add(end, endSpeed);
            startFlux = endFlux;
        }
    }

    private void add(double q, double speed) {
        nodes[++last] = q;
        speeds[last] = speed;
    }

    /** Only local extrema compete: near one, round-off in the values could not tell it from its surroundings. */
    @Override
    public void sample(double speed, double[] primitive) {
        double best = speeds[0] >= speed ? nodes[0] : Double.NaN;
        for (int k = 0; k < last; k++) {
            if (speeds[k] < speed && speeds[k + 1] >= speed) {
                best = better(best, stateMovingAt(speed, k), speed);
            }
        }
        primitive[0] = speeds[last] < speed ? better(best, nodes[last], speed) : best;
    }

    private double better(double best, double later, double speed) {
        return Double.isNaN(best) || (flux(later) - flux(best)) / (later - best) < speed ? later : best;
    }

    /** Solves f'(q) = speed between node k and the next, by the Illinois variant of the rule of false position. */
    private double stateMovingAt(double speed, int k) {
        double far = nodes[k];
        double farExcess = speeds[k] - speed;
        double near = nodes[k + 1];
        double nearExcess = speeds[k + 1] - speed;
        double tolerance = ROUND_OFF * (Math.abs(far) + Math.abs(near));
        for (int i = 0; i < MOST_ITERATIONS && nearExcess != 0 && Math.abs(far - near) > tolerance; i++) {
            double next = near + (far - near) * (i < BEFORE_BISECTION ? nearExcess / (nearExcess - farExcess) : 0.5);
            double excess = speed(next) - speed;
            if ((excess < 0) == (nearExcess < 0)) {
                farExcess /= 2;
            } else {
                far = near;
                farExcess = nearExcess;
            }
            near = next;
            nearExcess = excess;
        }
        return near;
    }

    @Override
    public List<Wave> waves() {
        double fastest = 0;
        for (int k = 0; k <= last; k++) {
            fastest = Math.max(fastest, Math.abs(speeds[k]));
        }
        return last == 0 ? List.of() : new ScalarWaves(this, nodes[0], nodes[last], fastest).find();
    }
}
