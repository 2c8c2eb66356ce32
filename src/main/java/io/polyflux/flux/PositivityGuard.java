package io.polyflux.flux;

import io.polyflux.physics.Equations;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Finds the faces at which a flux would empty a cell, as every linearised solver can (Einfeldt, Munz, Roe and Sjögreen
 * 1991). A short step mixes each cell's state with q - (F - f(q)) / s from each of its faces, where s bounds the
 * speeds. So those states must be physical. The tests are written so that what is not a number fails them.
 */
final class PositivityGuard {
    /** Masses that differ by less than this fraction cannot make a film. */
    private static final double EVEN = 0.1;

    private final List<ToDoubleFunction<double[]>> positives;
    private final Optional<SpeedBounds> speeds;
    private final double[] left;
    private final double[] right;

    PositivityGuard(Equations system) {
        positives = system.positives();
        speeds = system.eigenstructure().map(present -> new SpeedBounds(system));
        left = PointFace.newState(system);
        right = PointFace.newState(system);
    }

    boolean accepts(PointFace face, double[] damping, double reach) {
        if (positives.isEmpty()) {
            return true;
        }
        System.arraycopy(face.left, 0, left, 0, left.length);
        System.arraycopy(face.right, 0, right, 0, right.length);
        double perSpeed = 0.5 / reach;
        for (int v = 0; v < face.unknowns; v++) {
            left[v] -= (face.imbalance(v) - damping[v]) * perSpeed;
            right[v] -= (face.imbalance(v) + damping[v]) * perSpeed;
        }
        boolean safe = true;
        for (int k = 0; k < positives.size(); k++) {
            safe &= positives.get(k).applyAsDouble(left) > 0 && positives.get(k).applyAsDouble(right) > 0;
        }
        return safe && (isEven(face) || speeds.isEmpty() || speeds.get().hold(face, left, right));
    }

    private boolean isEven(PointFace face) {
        double spread = Math.abs(face.jump[0]) + Math.abs(left[0] - face.left[0]) + Math.abs(right[0] - face.right[0]);
        return spread < EVEN * (face.left[0] + face.right[0]) / 2;
    }
}
