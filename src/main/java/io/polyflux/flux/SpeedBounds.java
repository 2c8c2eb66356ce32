package io.polyflux.flux;

import io.polyflux.physics.Eigenstructure;
import io.polyflux.physics.Equations;

/**
 * A state with next to no mass is positive, but its speeds can stop the clock. This holds them, along the normal and
 * along the face, to those of the face's own states plus the width of the wider one's fan: what a dry front gains.
 */
final class SpeedBounds {
    private final Eigenstructure system;
    private final int[] vectors;
    private final double[] turned;
    private final double[] speeds;
    private double slowest;
    private double fastest;

    SpeedBounds(Equations equations) {
        system = equations.eigenstructure().orElseThrow();
        vectors = equations.vectors();
        turned = PointFace.newState(equations);
        speeds = new double[equations.unknownCount()];
    }

    boolean hold(PointFace face, double[] first, double[] second) {
        // A single wave has no fan to measure by, and no mass to divide by.
        return speeds.length == 1 || (hold(face, first, second, false) && hold(face, first, second, true));
    }

    private boolean hold(PointFace face, double[] first, double[] second, boolean sideways) {
        measure(face, face.left, sideways);
        double low = slowest;
        double high = fastest;
        measure(face, face.right, sideways);
        double gain = Math.max(high - low, fastest - slowest);
        low = Math.min(low, slowest) - gain;
        high = Math.max(high, fastest) + gain;
        measure(face, first, sideways);
        boolean within = slowest >= low && fastest <= high;
        measure(face, second, sideways);
        return within && slowest >= low && fastest <= high;
    }

    private void measure(PointFace face, double[] state, boolean sideways) {
        if (sideways) {
            System.arraycopy(state, 0, turned, 0, turned.length);
            for (int v : vectors) {
                turned[v] = state[v + 1];
                turned[v + 1] = -state[v];
            }
            system.eigenvalues(turned, -face.ny, face.nx, speeds);
        } else {
            system.eigenvalues(state, face.nx, face.ny, speeds);
        }
        slowest = speeds[0];
        fastest = speeds[0];
        for (double speed : speeds) {
            slowest = Math.min(slowest, speed);
            fastest = Math.max(fastest, speed);
        }
    }
}
